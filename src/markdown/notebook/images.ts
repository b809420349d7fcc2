import type { Root as HtmlRoot } from 'hast';
import type { Root } from 'mdast';
import { hash } from '../../cache/hash.ts';
import { asRecord } from '../../text/loose-values.ts';
import type { PageContext } from '../context.ts';
import { applyEdits, scanTags } from '../raw-html/html-tags.ts';
import { siteRootSlot } from '../parsed-page.ts';
import { walk } from '../traversal/walk.ts';
import { textOf } from './read-output.ts';

const IMAGE_TYPES = ['image/svg+xml', 'image/png', 'image/jpeg', 'image/gif', 'image/webp'];

/** An SVG is not among these: as a file of the site, it could run scripts when opened alone. */
const RASTER = /^data:image\/(png|jpeg|gif|webp);base64,([^]*)/;

/** The image among the media types of an output or attachment, as a `data:` URL. */
export function imageIn(data: Record<string, unknown>): { type: string; url: string } | undefined {
  for (const type of IMAGE_TYPES) {
    const content = textOf(data[type]);
    const isMarkup = type === 'image/svg+xml' && content.includes('<');
    const base64 = isMarkup ? Buffer.from(withNamespace(content)).toString('base64') : content.replace(/\s/g, '');
    if (base64 !== '' && !/[^\w+/=]/.test(base64)) return { type, url: `data:${type};base64,${base64}` };
  }
  return undefined;
}

/** Inline, an SVG needs no namespace. As an image it does. */
function withNamespace(svg: string): string {
  return /\sxmlns=/.test(svg) ? svg.trimStart() : svg.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
}

/** Replaces the URL of each image in some Markdown. */
function replaceSources(tree: Root, replace: (url: string) => string): void {
  walk(tree, '*', (node) => {
    if (node.type === 'image' || node.type === 'definition') node.url = replace(node.url);
    if (node.type !== 'html') return;
    const sources = scanTags(node.value).flatMap(({ attributes }) => attributes.filter(({ name }) => name === 'src'));
    const edits = sources.flatMap((source) => {
      const url = replace(source.value);
      return url === source.value ? [] : { ...source, text: `src="${url}"` };
    });
    node.value = applyEdits(node.value, edits);
  });
}

/** Puts a cell's attachments where it names them. Returns the names that it lacks. */
export function attachImages(tree: Root, attachments: Record<string, unknown>): string[] {
  const missing: string[] = [];
  replaceSources(tree, (url) => {
    const name = /^attachment:(.*)/.exec(url)?.[1];
    if (name === undefined) return url;
    const key = Object.keys(attachments).find((item) => item === name || encodeURI(item) === name);
    const image = imageIn(asRecord(attachments[key ?? '']));
    if (!image) missing.push(name);
    return image?.url ?? '';
  });
  return missing;
}

/** Moves stored images out of a page's HTML and Markdown, and returns them in base64 by their path in the site. */
export function extractImages(html: HtmlRoot, markdown: Root, context: PageContext): [string, string][] {
  const files = new Map<string, string>();
  const extract = (url: string): string | undefined => {
    const [, extension, base64] = RASTER.exec(url) ?? [];
    if (base64 === undefined) return undefined;
    const path = `_assets/notebooks/${hash(base64)}.${extension}`;
    files.set(path, base64);
    return `${siteRootSlot(context.slotPrefix)}/${path}`;
  };
  walk(html, 'element', ({ tagName, properties }) => {
    if (tagName === 'img') properties.src = extract(String(properties.src)) ?? properties.src;
  });
  replaceSources(markdown, (url) => (url.startsWith('data:') ? (extract(url) ?? '') : url));
  return [...files];
}
