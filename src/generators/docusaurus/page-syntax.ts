import type { Code } from 'mdast';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { codeTester } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { DOCUSAURUS } from './name.ts';

const MDX_SIGN = /^(?:import|export)\s|<[A-Z]\w*[\s/>]|\w=\{|\{\/\*|\{(?:props|frontMatter)\.|\bclassName=/gm;
const FENCE = /^([ \t]*)(`{3,}|~{3,})(.*)\n([^]*?)^[ \t]*\2[`~]*[ \t]*$/gm;
const MAGIC = /^\s*(?:\/\/|#|--|%|;|\/\*|\{\s*\/\*|<!--)\s*highlight-(next-line|start|end)\s*(?:\*\/\s*\}?|-->)?\s*$/;

function unwrapMdxBlocks(source: string): string {
  return source.replace(FENCE, (whole, _indent, _fence, info: string, body: string) =>
    info.trim() === 'mdx-code-block' ? `\n${body}` : whole,
  );
}

/** Whether a `.md` file uses MDX, and the site's format lets it. */
export function readsAsMdx(written: string, context: PageContext): boolean {
  const own = (context.frontMatter.mdx as { format?: unknown } | null | undefined)?.format;
  const format = own ?? context.settingsOf<{ format?: string }>(DOCUSAURUS)?.format ?? 'mdx';
  if (!context.isFor(DOCUSAURUS) || format !== 'mdx') return false;
  const source = unwrapMdxBlocks(written);
  const isCode = codeTester(source, false);
  return [...source.matchAll(MDX_SIGN)].some(({ index }) => !isCode(index));
}

function applyHighlightComments(code: Code): void {
  const kept: string[] = [];
  const marked: number[] = [];
  let directive: string | undefined;
  for (const line of code.value.split('\n')) {
    const magic = MAGIC.exec(line)?.[1];
    if (magic) directive = magic;
    else {
      kept.push(line);
      if (directive === 'start' || directive === 'next-line') marked.push(kept.length);
      if (directive === 'next-line') directive = undefined;
    }
  }
  if (marked.length === 0) return;
  Object.assign(code, {
    value: kept.join('\n'),
    lang: code.lang ?? 'txt',
    meta: `${code.meta ?? ''} {${marked.join(',')}}`.trim(),
  });
}

/** `mdx-code-block` fences, highlight comments, and the prefixes of URLs. */
export const pageSyntax: Dialect = {
  sign: /mdx-code-block|highlight-(next-line|start)|pathname:\/\/|@site\//,
  formats: ['markdown', 'mdx'],
  rewrite: (source, context) => (context.isFor(DOCUSAURUS) ? unwrapMdxBlocks(source) : source),
  transform(tree, context) {
    if (!context.isFor(DOCUSAURUS)) return;
    walk(tree, '*', (node) => {
      if (node.type === 'code') applyHighlightComments(node);
      else if ('url' in node) node.url = plainUrl(node.url, context);
    });
  },
};

/** A URL without the prefixes that only Docusaurus knows. */
export function plainUrl(url: string, context: PageContext): string {
  if (!url.startsWith('@site/')) return url.replace(/^pathname:\/\//, '');
  const path = url.slice('@site/'.length);
  const folders = siteFolders(context.request.docs, context);
  const folder = folders.find((item) => context.files.has(joinPath(item, path.replace(/[#?].*/, '')))) ?? '';
  return `/${joinPath(folder, path)}`;
}

/** What `useBaseUrl` makes of a URL: a path starts at the root, with or without a slash. */
export function fromRoot(url: string): string {
  return /^(#|\/|\w+:|$)/.test(url) ? url : `/${url.replace(/^\.\//, '')}`;
}

/** The folders that `@site/` may stand for. */
export function siteFolders(docs: string, context: PageContext): string[] {
  const known = context.settingsOf<{ siteFolder?: string }>(DOCUSAURUS)?.siteFolder;
  return known === undefined ? [parentOf(docs), 'website', ''] : [known];
}
