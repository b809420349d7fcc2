import { toString } from 'mdast-util-to-string';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';

/** The addresses that GitHub has given to uploads. An uploaded image is written as an image, so a bare one is a video. */
const UPLOADS = [
  /^https:\/\/github\.com\/(?:user-attachments\/assets|[\w.-]+\/[\w.-]+\/assets\/\d+)\/[\da-f-]{36}(?:#.*)?$/i,
  /^https:\/\/(?:private-)?user-images\.githubusercontent\.com\/[^?#]+\.(?:mp4|mov|webm)(?:[?#].*)?$/i,
];

/** Shows a player for an uploaded video whose address stands alone in a paragraph. The link stays as its fallback. */
export const attachments: Dialect = {
  sign: /github\.com\/[\w./-]+\/assets\/|user-images\.githubusercontent\.com\//i,
  formats: ['markdown', 'mdx'],
  transform(tree) {
    walk(tree, 'paragraph', (node) => {
      const [link, ...rest] = node.children;
      if (link?.type !== 'link' || rest.length > 0 || toString(link) !== link.url) return;
      if (!UPLOADS.some((upload) => upload.test(link.url))) return;
      const hProperties = { src: link.url, controls: true, preload: 'metadata', dataPagefindIgnore: '' };
      node.data = { ...node.data, hName: 'video', hProperties };
    });
  },
};
