import type { Root } from 'mdast';
import { mathFromMarkdown } from 'mdast-util-math';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { Location } from '../report/problem.ts';
import type { PageContext } from './context.ts';
import { dialectsFor } from './dialects/built-in.ts';
import type { Dialect, Format } from './dialects/dialect.ts';
import { foldMarkers, freeFromHtml } from './dialects/fold-markers.ts';
import { expandIncludes } from './includes/includes.ts';
import { withoutMdxComments } from './mdx/comments.ts';
import { checkLineNesting } from './traversal/nesting.ts';
import { withQuickAutolinks, withQuickSearch } from './syntax/autolinks.ts';
import { ftpLinkSyntax } from './syntax/ftp-links.ts';
import { htmlSyntax } from './syntax/html.ts';
import { matchedToTree } from './syntax/lookahead.ts';
import { indentedToTree, markerSyntax } from './syntax/markers.ts';
import { mathSyntax, type Dollars } from './syntax/math.ts';
import { mdxLeniency } from './syntax/mdx.ts';
import { walk } from './traversal/walk.ts';

/** Parses a page, or a piece of one that starts at `at`, into GitHub's Markdown and our constructs. */
export function parseMarkdown(
  written: string,
  at: Location,
  context: PageContext,
  format: Format,
  known: Dialect[],
): Root {
  checkLineNesting(at.file, written);
  const dialects = dialectsFor(written, format, known);
  const isMdx = (): boolean =>
    /\.mdx$/i.test(at.file) || context.notations.some((notation) => notation.readsAsMdx?.(written, context));
  const shown = format === 'markdown' && written.includes('/*') && isMdx() ? withoutMdxComments(written) : written;
  const source = dialects.reduce((text, dialect) => dialect.rewrite?.(text, context) ?? text, shown);
  const tree = parseSyntax(source, at, context, dialects, format);
  if (dialects.length > 0) foldMarkers(tree, context);
  for (const dialect of dialects) dialect.transform?.(tree, context);
  if (dialects.length > 0) expandIncludes(tree, context);
  return tree;
}

/** A reference that we generate was not written for the site's generator. */
function dollarsFor(context: PageContext): Dollars {
  if (context.request.generated?.isAlone) return 'math';
  return context.notations.map((notation) => notation.dollars?.(context)).find(Boolean) ?? 'math';
}

function parseSyntax(source: string, at: Location, context: PageContext, dialects: Dialect[], format: Format): Root {
  const processor = unified().use(remarkParse).use(remarkGfm);
  if (format === 'mdx') processor.use(remarkMdx);
  const tree = processor
    // Attached last, so that ours are tried first.
    .use(function () {
      const data = this.data();
      data.micromarkExtensions = data.micromarkExtensions?.map((syntax) => withQuickAutolinks(syntax, source));
      data.micromarkExtensions?.push(
        ftpLinkSyntax(source),
        mathSyntax(source, dollarsFor(context)),
        format === 'mdx' ? mdxLeniency(source) : htmlSyntax(source),
        ...dialects.flatMap((dialect) => dialect.extension?.(source, context) ?? []),
        markerSyntax(source, dialects, context),
      );
      data.fromMarkdownExtensions = data.fromMarkdownExtensions?.flat().map(withQuickSearch);
      data.fromMarkdownExtensions?.push(mathFromMarkdown(), matchedToTree, indentedToTree);
    })
    .parse(source);

  if (at.line > 1 || at.file !== context.request.file) {
    walk(tree, '*', (node) => {
      node.data = { ...node.data, file: at.file };
      const { start, end } = node.position ?? {};
      if (start && end)
        node.position = {
          start: { ...start, line: start.line + at.line - 1 },
          end: { ...end, line: end.line + at.line - 1 },
        };
    });
  }
  if (dialects.length > 0)
    freeFromHtml(
      tree,
      dialects,
      context,
      (text, line) => parseSyntax(text, { ...at, line }, context, dialects, format).children,
    );
  return tree;
}
