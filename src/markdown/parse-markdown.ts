import type { Root } from 'mdast';
import { mathFromMarkdown } from 'mdast-util-math';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { htmlSyntax } from './syntax/html.ts';
import { matchedToTree } from './syntax/lookahead.ts';
import { mathSyntax } from './syntax/math.ts';

/** Parses Markdown as github.com does. */
export function parseMarkdown(source: string): Root {
  return unified()
    .data('micromarkExtensions', [mathSyntax(source), htmlSyntax(source)])
    .data('fromMarkdownExtensions', [mathFromMarkdown(), matchedToTree])
    .use(remarkParse)
    .use(remarkGfm)
    .parse(source);
}
