import type { Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { tooCostly } from '../report/limits.ts';
import { decode, encodingProblem } from '../repository/decode.ts';
import type { Repository } from '../repository/repository.ts';
import { asText } from '../text/loose-values.ts';
import { convertAlerts } from './constructs/alerts.ts';
import { placeholderForm } from './authoring/placeholders.ts';
import { readDimensions, variantPicker } from './authoring/variants.ts';
import type { Body } from './body.ts';
import { PageContext } from './context.ts';
import { allDialects } from './dialects/built-in.ts';
import type { Syntax } from './dialects/dialect.ts';
import { dropExcerptEnd, withExcerptEnd } from './excerpt.ts';
import { openPage, parsePart } from './formats.ts';
import { generatedBelow, generatedText, introductionOf, traceToSource } from './generated/generated.ts';
import { replaceShortcodes } from './html/emoji.ts';
import { collectAnchors, finishHeadings, identifyHeadings } from './html/headings.ts';
import { finishMedia } from './html/media.ts';
import { firstParagraph, takeTitle } from './html/title.ts';
import { fillTocs } from './html/toc.ts';
import { markZoomable } from './html/zoom.ts';
import { withIslands } from './islands/with-islands.ts';
import { findLeftovers, reportLeftovers } from './leftovers/find-leftovers.ts';
import { checkNesting } from './traversal/nesting.ts';
import { PageFiles } from './includes/page-files.ts';
import { readMeta } from './front-matter/page-meta.ts';
import type { ParsedPage, ParseRequest } from './parsed-page.ts';
import { tidyRawHtml } from './raw-html/raw-html.ts';
import { slotReferences } from './output/references.ts';
import { starlightData } from './front-matter/starlight-data.ts';
import { finishTabs } from './constructs/tabs.ts';
import { toHtmlTree } from './output/to-html.ts';
import { toMarkdown } from './output/to-markdown.ts';

const MARKDOWN_TRANSFORMS = [convertAlerts, finishTabs, tidyRawHtml, slotReferences];
const HTML_TRANSFORMS = [replaceShortcodes, finishMedia, markZoomable];

/** Renders one page, with slots for its links. */
export function parsePage(repo: Repository, request: ParseRequest, syntaxes: Syntax[]): ParsedPage {
  const { generated } = request;
  const decoded = generated?.isAlone
    ? { text: generatedText(generated) }
    : decode(repo.bytes(request.file) ?? Buffer.alloc(0));
  const dialects = allDialects(syntaxes);
  const context = new PageContext(request, decoded.text, new PageFiles(repo), syntaxes, (...part) =>
    parsePart(...part, dialects),
  );
  const { front, parse } = openPage(decoded.text, context, dialects);
  context.frontMatter = front.values;
  context.dimensions = readDimensions(front.values.variants);
  const opening = syntaxes.flatMap((syntax) => syntax.convertFrontMatter?.(front, context) ?? []);
  const data = starlightData(front, context);

  const body = request.costly === 'body' ? leaveOutBody(context) : parse();
  for (const syntax of syntaxes) syntax.transformMarkdown?.(body.tree, context);
  const written = { ...body.tree, children: [...body.tree.children] };
  body.tree.children.unshift(...opening);
  if (generated && !generated.isAlone) body.tree.children.push(...generatedBelow(generated, context));
  checkNesting(request.file, body.tree);
  const leftovers = generated?.isAlone || body.hasOwnTags ? [] : findLeftovers(written, context);
  for (const transform of MARKDOWN_TRANSFORMS) transform(body.tree, context);
  reportLeftovers(leftovers, context);
  if (generated) traceToSource(generated, [...context.problems, ...context.references]);

  const tree = withExcerptEnd(body.tree, front.body, context, syntaxes, toHtmlTree);
  checkNesting(request.file, tree);
  for (const syntax of syntaxes) syntax.transformHtml?.(tree, context);
  identifyHeadings(tree, context, syntaxes);
  for (const transform of HTML_TRANSFORMS) transform(tree, context);
  const given = asText(front.values.title);
  const isLabel = syntaxes.some((syntax) => syntax.titleIsLabel?.(context));
  const { title, isTitledByHeading, wasInBody, isPictureFirst } = takeTitle(tree, given, request, isLabel);
  const meta = readMeta(front, syntaxes);
  const describe = (): string | undefined =>
    asText(front.values.description) ?? firstParagraph(generated?.isAlone ? introductionOf(tree) : tree);
  const opens = describe();
  const listed = finishHeadings(tree, request.headingLinks);
  const islands = withIslands(body.tree, tree, context);
  // A component may have hidden its children.
  const description = islands?.isRendered ? describe() : opens;
  const shown = islands?.isRendered ? new Set(collectAnchors(tree)) : undefined;
  const headings = listed.filter(({ slug }) => shown?.has(slug) ?? true);
  fillTocs(tree, headings);
  addControls(tree, context);
  const images = body.finish?.(tree);
  const amended = body.amend?.(tree);

  return {
    title,
    isTitledByHeading,
    isPictureFirst,
    description,
    meta: given !== undefined && given !== title ? { ...meta, label: meta.label ?? given } : meta,
    frontMatter: front.values,
    facts: context.facts,
    data,
    html: toHtml(tree, { allowDangerousHtml: true }),
    markdown: toMarkdown(body.tree),
    hasTitleInMarkdown: wasInBody,
    generated: generated && { file: generated.file, isAlone: generated.isAlone, sections: generated.sections },
    embeds: context.embeds,
    externalLinks: context.externalLinks,
    native: body.toNative?.(dropExcerptEnd(tree), wasInBody),
    islands,
    images,
    headings,
    anchors: collectAnchors(tree),
    blocks: context.blocks,
    figures: context.figures,
    features: [...context.features].sort(),
    partials: [...context.partials],
    reads: [...context.files.states],
    slotPrefix: context.slotPrefix,
    references: context.references,
    problems: [...encodingProblem(request.file, decoded), ...context.files.problems, ...context.problems],
    ...amended,
  };
}

function leaveOutBody(context: PageContext): Body {
  context.problems.push(tooCostly(context.locate(1), 'Reading this page', 'its text is left out'));
  return { tree: { type: 'root', children: [] } };
}

function addControls(tree: Root, context: PageContext): void {
  const form = placeholderForm(tree, context);
  if (form) context.features.add('placeholders');
  tree.children.unshift(
    ...(context.features.has('variants') ? [variantPicker(context.dimensions)] : []),
    ...(form ? [form] : []),
  );
}
