import { toHtml } from 'hast-util-to-html';
import { decode, encodingProblem } from '../sources/decode.ts';
import type { Repository } from '../sources/repository.ts';
import { asText } from '../sources/values.ts';
import { convertAlerts } from './alerts.ts';
import { PageContext } from './context.ts';
import { readFrontMatter } from './front-matter.ts';
import { replaceShortcodes } from './html/emoji.ts';
import { collectAnchors, finishHeadings, identifyHeadings } from './html/headings.ts';
import { finishMedia } from './html/media.ts';
import { firstParagraph, takeTitle } from './html/title.ts';
import { readMeta } from './page-meta.ts';
import { parseMarkdown } from './parse-markdown.ts';
import type { ParsedPage, ParseRequest } from './parsed-page.ts';
import { tidyRawHtml } from './raw-html.ts';
import { slotReferences } from './references.ts';
import { starlightData } from './starlight-data.ts';
import { toHtmlTree } from './to-html.ts';

/** Renders one page, with slots for its links. */
export function parsePage(repo: Repository, request: ParseRequest): ParsedPage {
  const decoded = decode(repo.bytes(request.file) ?? Buffer.alloc(0));
  const context = new PageContext(request, decoded.text);
  context.problems.push(...encodingProblem(request.file, decoded));
  const front = readFrontMatter(decoded.text, context);
  const data = starlightData(front, context);

  const markdown = parseMarkdown(front.body);
  for (const transform of [convertAlerts, tidyRawHtml, slotReferences]) transform(markdown, context);

  const tree = toHtmlTree(markdown, context);
  for (const transform of [identifyHeadings, replaceShortcodes, finishMedia]) transform(tree, context);
  const title = takeTitle(tree, asText(front.values.title), request.hasBanner ?? false);
  const description = asText(front.values.description) ?? firstParagraph(tree);
  const headings = finishHeadings(tree, request.headingLinks);

  return {
    ...title,
    description,
    meta: readMeta(front),
    data,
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
