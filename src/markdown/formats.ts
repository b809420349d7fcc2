import type { Root } from 'mdast';
import { messageOf } from '../report/errors.ts';
import type { Location } from '../report/problem.ts';
import { isCodePage, isNotebook } from '../text/file-types.ts';
import type { Body, OpenedPage } from './body.ts';
import { openCodePage } from './code-page.ts';
import type { PageContext } from './context.ts';
import type { Dialect } from './dialects/dialect.ts';
import { openExpanded } from './expansion.ts';
import { readFrontMatter, type FrontMatter } from './front-matter/front-matter.ts';
import { relinkMarkdoc } from './markdoc.ts';
import { convertMdx } from './mdx/components.ts';
import { nativeDefinitions, serializeMdx } from './mdx/serialize.ts';
import { parseNotebook } from './notebook/parse-notebook.ts';
import { codeTester, replaceUnless } from './traversal/outside-code.ts';
import { parseMarkdown } from './parse-markdown.ts';

const ESM = /^(?:import|export)\s(?:.+\n?)+/gm;

/** The pages that are being read as MDX, whose partials may be MDX too. */
const mdxPages = new WeakSet<PageContext>();

function isMdx(source: string, at: Location, context: PageContext): boolean {
  return /\.mdx$/i.test(at.file) || context.notations.some((notation) => notation.readsAsMdx?.(source, context));
}

/** Reads a page as its extension says. */
export function openPage(text: string, context: PageContext, dialects: Dialect[]): OpenedPage {
  if (isNotebook(context.request.file)) return parseNotebook(text, context);
  if (isCodePage(context.request.file)) return openCodePage(context);
  const front = readFrontMatter(text, context);
  const expanded = openExpanded(front, context, (made) => parseBody(made, context, dialects));
  if (expanded) return expanded;
  context.parts.push({ text: front.body, at: context.locate(1) });
  return { front, parse: () => parseBody(front, context, dialects) };
}

function parseBody(front: FrontMatter, context: PageContext, dialects: Dialect[]): Body {
  const at = context.locate(1);
  if (/\.mdoc$/i.test(at.file)) {
    const tree = parseMarkdown(front.body, at, context, 'markdoc', dialects);
    const source = relinkMarkdoc(front.body, tree, context);
    // Astro would render the author's part alone.
    if (context.request.generated) return { tree, hasOwnTags: true };
    return {
      tree,
      hasOwnTags: true,
      toNative: (_, isTitleInBody) => ({ extension: 'mdoc', source: source(isTitleInBody), imports: [], line: 1 }),
    };
  }
  const tree = parseFile(front.body, at, context, dialects);
  if (!isMdx(front.body, at, context)) return { tree };
  mdxPages.add(context);
  const parts = convertMdx(tree, front.values, context);
  if (parts.natives.length === 0) return { tree };
  const frontMatter = JSON.parse(
    JSON.stringify(front.values, (key, value: unknown) => (key === 'layout' ? undefined : value)),
  ) as Record<string, unknown>;
  return {
    tree,
    toNative: (html) => ({
      extension: 'mdx',
      source: serializeMdx(html, parts, frontMatter),
      imports: nativeDefinitions(parts).flatMap(({ file }) => file ?? []),
      code: nativeDefinitions(parts)
        .map(({ code }) => code)
        .join('\n'),
      line: parts.natives.find((native) => native.at.file === at.file)?.at.line ?? 1,
    }),
  };
}

/** Parses the Markdown of any file that a page includes, or of a title. */
export function parsePart(source: string, at: Location, context: PageContext, dialects: Dialect[]): Root {
  return at.file === context.request.file || !(/\.mdx$/i.test(context.request.file) || mdxPages.has(context))
    ? parseMarkdown(source, at, context, 'markdown', dialects)
    : parseFile(source, at, context, dialects);
}

function parseFile(source: string, at: Location, context: PageContext, dialects: Dialect[]): Root {
  if (!isMdx(source, at, context)) return parseMarkdown(source, at, context, 'markdown', dialects);
  try {
    return parseMarkdown(source, at, context, 'mdx', dialects);
  } catch (error) {
    if (!(error instanceof Error && 'ruleId' in error)) throw error;
    const isCode = codeTester(source);
    // A `.md` file need not compile, unless it imports something that Markdown then lacks.
    const losesImports = [...source.matchAll(ESM)].some(
      ({ 0: code, index }) => /from\s+['"](?![^'"]*\/Tab(s|Item)['"])/.test(code) && !isCode(index),
    );
    if (!/\.mdx$/i.test(at.file) && !losesImports) return parseMarkdown(source, at, context, 'markdown', dialects);
    const line = Number((error as { line?: number }).line ?? /\((\d+):\d+/.exec(error.message)?.[1] ?? 1);
    context.report(
      'mdx',
      { file: at.file, line },
      `This page does not compile as MDX, so it is published as Markdown: ${messageOf(error).replace(/, expected .*/s, '')}.`,
    );
    return parseMarkdown(
      replaceUnless(source, ESM, codeTester(source), () => ''),
      at,
      context,
      'markdown',
      dialects,
    );
  }
}
