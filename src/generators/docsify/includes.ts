import type { Link, RootContent } from 'mdast';
import type { Include } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import { contentOf } from '../../markdown/includes/includes.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { NAME } from './name.ts';

/** What a link with `:include` embeds. One that cannot be embedded stays a link, and is reported. */
export function includeOf(link: Link, context: PageContext): Include | undefined {
  const { url: path, position, data } = link;
  const at = context.locate(link);
  const option = (name: string): string | undefined => new RegExp(`:${name}=(\\S+)`).exec(link.title ?? '')?.[1];
  const lang = /\.(\w+)$/.exec(path)?.[1];
  const type = option('type') ?? lang ?? '';
  const refuse = (why: string): undefined => {
    context.report('unsupported', at, `"${path}" ${why}, so it is linked and not embedded.`);
    link.title = undefined;
  };
  if (path.includes('//')) return refuse('is on another site');
  if (/^(html?|iframe|mp3|mp4|ogg|audio|video)$/.test(type)) return refuse('is no Markdown or code');
  const roots = [parentOf(at.file), context.request.docs, ''];
  const code = /^(md|markdown)$/.test(type) ? undefined : { lang };
  const include: Include = { type: 'include', path, roots, code, written: path, position, data };
  const fragment = option('fragment');
  const file = roots.map((root) => joinPath(root, path)).find((item) => context.files.has(item));
  if (!fragment || !file) return include;
  const [start, end] = context.files
    .text(file)
    .split('\n')
    .flatMap((line, index) => (/(?:###|\/\/\/)\s*\[([^\]]+)\]/.exec(line)?.[1] === fragment ? index + 1 : []));
  return { ...include, selector: start && end ? [[start + 1, end - 1]] : fragment };
}

/** The cover page, which goes at the top of its home page. */
export function coverOf(context: PageContext): RootContent[] {
  const path = context.settingsOf<{ cover?: string }>(NAME)?.cover;
  const nodes = path ? contentOf({ type: 'include', path, roots: [''], written: path }, context) : undefined;
  const isBackground = (node: RootContent): boolean =>
    node.type === 'paragraph' &&
    node.children.every((child) =>
      child.type === 'image' ? /^(color|bg|)$/.test(child.alt ?? '') : child.type === 'text' && !child.value.trim(),
    );
  return nodes?.filter((node) => !isBackground(node)) ?? [];
}
