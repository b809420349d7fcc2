// A page that is a React component. All of it is one island, which tells the frame of itself in `data-page-*` attributes.
import type { Element, Root } from 'hast';
import type { Body, OpenedPage } from './body.ts';
import type { PageContext } from './context.ts';
import { labelOf } from './html/headings.ts';
import { firstParagraph } from './html/title.ts';
import { stagedPath } from './mdx/import-paths.ts';
import { CODE_IS_OFF } from './mdx/import-source.ts';
import type { ParsedPage } from './parsed-page.ts';
import { walk } from './traversal/walk.ts';

/** It has the whole width, and none of what surrounds a document. */
const FRAME = { template: 'splash', editUrl: false, lastUpdated: false, prev: false, next: false };
const SHOWS_WITHOUT_TEXT = /^(img|svg|video|iframe|canvas|object|embed|script)$/;

export function openCodePage(context: PageContext): OpenedPage {
  return { front: { values: {}, body: '', lineOf: () => 1 }, parse: () => bodyOf(context) };
}

function bodyOf(context: PageContext): Body {
  const { file, runsCode } = context.request;
  const at = context.locate(1);
  if (!runsCode) {
    const message = `This React page is not published. ${CODE_IS_OFF} Write it as Markdown, or name it in "exclude" if the site can do without it.`;
    context.report('unsupported', at, message);
    return { tree: { type: 'root', children: [] }, amend: () => ({ isLost: true }) };
  }
  const specifier = JSON.stringify(`/${stagedPath(file)}`);
  const source = [
    `import Page from ${specifier};`,
    context.notations.map((notation) => notation.pageModule?.(context)).find(Boolean) ??
      'export default () => <Page />;',
  ].join('\n');
  context.uses.files.add(file);
  const use = context.uses.add({ name: file, at, source, extension: 'jsx' }, true, []);
  return {
    tree: { type: 'root', children: [use] },
    amend: (html) => ({ isCode: true, data: FRAME, ...(context.request.rendered && readRendered(html, context)) }),
  };
}

/** Marks the page's island, and reads what it says of the page. Of two that say the same thing, the later holds. */
function readRendered(html: Root, context: PageContext): Partial<ParsedPage> {
  const elements: Element[] = [];
  walk(html, 'element', (element) => void elements.push(element));
  const [island] = elements;
  // It has failed, and that is reported.
  if (!Array.isArray(island?.properties.className)) return { isLost: true };
  const isBlank = !labelOf(island) && !elements.some(({ tagName }) => SHOWS_WITHOUT_TEXT.test(tagName));
  if (isBlank) {
    context.report('component', context.locate(1), 'This page is not published, because it renders nothing.');
    return { isLost: true };
  }
  island.properties.className.push('da-own-page', 'not-content');
  const said = (name: string): Element['properties'] | undefined =>
    elements.findLast(({ properties }) => name in properties)?.properties;
  const textOf = (name: string): string | undefined => String(said(name)?.[name] ?? '').trim() || undefined;
  const heading = elements.find(({ tagName }) => tagName === 'h1');
  const target = said('dataPageRedirect')?.href;
  const usual = target ? 'unsearched' : undefined;
  const refresh = { tag: 'meta', attrs: { 'http-equiv': 'refresh', content: `0;url=${target}` } };
  return {
    title: textOf('dataPageTitle') ?? ((heading && labelOf(heading)) || undefined),
    description: textOf('dataPageDescription') ?? firstParagraph(island),
    hasTitleInMarkdown: heading !== undefined,
    meta: { visibility: said('dataPageUnlisted') ? 'unlisted' : usual },
    data: target ? { ...FRAME, head: [refresh] } : FRAME,
  };
}
