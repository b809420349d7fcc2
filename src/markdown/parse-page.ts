import { toHtml } from 'hast-util-to-html';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { decode } from '../sources/decode.ts';
import type { Repository } from '../sources/repository.ts';
import { PageContext } from './context.ts';
import { readFrontMatter } from './front-matter.ts';
import { collectAnchors, finishHeadings, identifyHeadings } from './html/headings.ts';
import { demoteHeadings, findLeading, firstParagraph, removeHeading, titleOf } from './html/title.ts';
import { asText, readMeta } from './page-meta.ts';
import type { ParsedPage, ParseRequest } from './parsed-page.ts';
import { slotReferences } from './references.ts';
import { toHtmlTree } from './to-html.ts';

/** Renders one page, with slots for its links. */
export function parsePage(repo: Repository, request: ParseRequest): ParsedPage {
  const { text } = decode(repo.bytes(request.file) ?? Buffer.alloc(0));
  const context = new PageContext(request, text);
  const front = readFrontMatter(text, context);
  const markdown = unified().use(remarkParse).use(remarkGfm).parse(front.body);
  slotReferences(markdown, context);

  const tree = toHtmlTree(markdown, context);
  identifyHeadings(tree);
  const leading = findLeading(tree, 1);
  const title = asText(front.values.title) ?? (leading && titleOf(leading.heading));
  if (leading && titleOf(leading.heading) === title) removeHeading(tree, leading);
  demoteHeadings(tree, leading?.heading);
  const description = asText(front.values.description) ?? firstParagraph(tree);
  const headings = finishHeadings(tree, true);

  return {
    title,
    description,
    meta: readMeta(front.values),
    data: {},
    html: toHtml(tree, { allowDangerousHtml: true }),
    headings,
    anchors: collectAnchors(tree),
    blocks: context.blocks,
    features: [...context.features].sort(),
    slotPrefix: context.slotPrefix,
    references: context.references,
    problems: context.problems,
  };
}
