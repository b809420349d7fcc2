// What Hugo's own shortcodes mean, and those of Docsy, Book, Hextra and Relearn.
import type { PhrasingContent, RootContent } from 'mdast';
import { badge } from '../../markdown/constructs/blocks.ts';
import { aside, details, paragraph, type Include } from '../../markdown/constructs/constructs.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { CallReader } from './call-reader.ts';
import { CARDS, readCard, readCards, readColumns, readFileTree, readSteps } from './lists.ts';
import { HUGO, type PageSettings } from './page-settings.ts';
import { readTab, readTabPane, readTabs } from './tabs.ts';

type Reader<Node> = (call: CallReader) => Node[];

const each = <Node>(names: string[], read: Reader<Node>): [string, Reader<Node>][] => names.map((name) => [name, read]);

export const BLOCKS = new Map<string, Reader<RootContent>>([
  ...each(['alert', 'callout', 'hint', 'notice', 'pageinfo'], readAside),
  ...each(['details', 'expand'], readDetails),
  ...each(['cards', 'cardpane', 'hextra/feature-grid'], readCards),
  ...each(CARDS, readCard),
  ...each(['include', 'readfile'], readInclude),
  ...each(['blocks/lead', 'blocks/section', 'hextra/hero-headline', 'hextra/hero-subtitle'], readCards),
  ['tabs', readTabs],
  ['tabpane', readTabPane],
  ['tab', (call) => [readTab(call)]],
  ['steps', readSteps],
  ['columns', readColumns],
  ['filetree/container', (call) => [readFileTree(call)]],
  ['mermaid', (call) => [call.code('mermaid')]],
  ['highlight', readHighlight],
  ['figure', readFigure],
]);

export const INLINES = new Map<string, Reader<PhrasingContent>>([
  ['badge', readBadge],
  ['youtube', (call) => readVideo(call, 'https://www.youtube.com/watch?v=')],
  ['vimeo', (call) => readVideo(call, 'https://vimeo.com/')],
  ...each(['button', 'hextra/hero-button', 'hextra/hero-badge'], (call) =>
    linked(call, [...call.inline('text'), ...call.phrase()]),
  ),
]);

function readAside(call: CallReader): RootContent[] {
  const name = call.get('type', 'color', 'style', 0) ?? 'note';
  return [aside(/^(primary|default)$/.test(name) ? 'note' : name, call.inline('title', 1), call.body())];
}

function readDetails(call: CallReader): RootContent[] {
  const isOpen = /^(true|open)$/.test(call.get('open', 'expanded', 1) ?? '') || call.get('closed') === 'false';
  const node = details('details', call.inline('title', 'summary', 0), isOpen);
  return [{ ...node, children: [...node.children, ...call.body()] }];
}

function readHighlight(call: CallReader): RootContent[] {
  if (/hl_inline=true/.test(call.get('options', 1) ?? ''))
    return [{ type: 'inlineCode', value: call.call.inner.trim() }];
  const lines = /hl_lines=\[?"?([\d -]+)/.exec(call.get('options', 1) ?? '')?.[1];
  return [call.code(call.get('lang', 0), lines && `{${lines.trim().replace(/ +/g, ',')}}`)];
}

function readFigure(call: CallReader): RootContent[] {
  const image: PhrasingContent = {
    type: 'image',
    url: call.asset(call.get('src', 0) ?? ''),
    alt: call.get('alt', 'caption', 'title'),
    ...call.place,
  };
  const credit = linked(call, call.inline('attr'), call.get('attrlink') ?? '');
  const texts = [linked(call, [image]), call.inline('title'), call.inline('caption'), credit];
  return texts.filter((text) => text.length > 0).map((text) => paragraph(...text));
}

/** Hextra's badge has `content`, Relearn's has a title and content, and Book's has a title and `value`. */
function readBadge(call: CallReader): PhrasingContent[] {
  const parts = [call.inline('title'), call.inline('content', 'value'), call.phrase()].filter(
    (part) => part.length > 0,
  );
  const text = parts.flatMap((part, index): PhrasingContent[] =>
    index > 0 ? [{ type: 'text', value: ' ' }, ...part] : part,
  );
  return linked(call, [badge(text.length > 0 ? text : call.inline(0))]);
}

function readVideo(call: CallReader, site: string): PhrasingContent[] {
  const url = site + (call.get('id', 0) ?? '');
  return linked(call, [{ type: 'text', value: call.get('title') ?? url }], url);
}

function linked(
  call: CallReader,
  children: PhrasingContent[],
  url = call.get('link', 'href', 'relref'),
): PhrasingContent[] {
  if (url && url === call.get('relref'))
    ((call.context.facts.hugoRefs ??= []) as string[]).push(url.replace(/#.*/, ''));
  return url ? [{ type: 'link', url, children, ...call.place }] : children;
}

/** Themes start a path beside the page, in the content or in the site's folder. Hextra names a page with no extension. */
function readInclude(call: CallReader): RootContent[] {
  const { context, at } = call;
  const { folder = '', content = context.request.docs } = context.settingsOf<PageSettings>(HUGO) ?? {};
  const written = call.get('file', 0) ?? '';
  const roots = written.startsWith('/') ? [folder, content] : [parentOf(at.file), content, folder];
  const names = ['', '.md', '/index.md', '/_index.md'].map((ending) => written + ending);
  const path = names.find((name) => roots.some((root) => context.files.has(joinPath(root, name)))) ?? written;
  const code = call.get('code') === 'true' ? { lang: call.get('lang') ?? 'txt' } : undefined;
  const node: Include = { type: 'include', path, roots, code, written: `${call.call.name} ${written}`, ...call.place };
  return [node];
}
