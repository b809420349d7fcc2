import type { Root } from 'mdast';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect, Rule } from '../../markdown/dialects/dialect.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { asText } from '../../text/loose-values.ts';
import { CallReader, ESCAPED } from './call-reader.ts';
import { findCalls, type Call } from './calls.ts';
import { HUGO, type PageSettings } from './page-settings.ts';
import { BLOCKS, INLINES } from './readers.ts';
import { valueAt } from './settings.ts';
import { hasContent, readUnknown, reportUnknown } from './unknown.ts';

const REF = /\{\{[<%]\s*(?:rel)?ref\s+(?:path=)?(?:["`]([^"`\n]*)["`]|([^\s"%>]+))\s*\/?[>%]\}\}/gi;
const PARAM = /\{\{[<%]\s*param\s+"?([\w.-]+)"?\s*[>%]\}\}/g;
const LABEL = /^ {0,3}\[([^\]\n]+)\]:/gm;
/** Holds a shortcode's place while the Markdown around it is parsed, as Hugo does. */
const STAND_IN = String.raw`\{\uE000(\d+)\uE001`;
const STARTS_WITH_STAND_IN = new RegExp(`^[ \\t]*${STAND_IN}`);

/** How far before a stand-in its surroundings are looked for. */
const LOOK_BACK = 2000;

interface Lifted {
  calls: { call: Call; written: string }[];
  labels: Set<string>;
}

const liftedByPage = new WeakMap<PageContext, Lifted>();

function liftedIn(context: PageContext): Lifted {
  const lifted = liftedByPage.get(context) ?? { calls: [], labels: new Set() };
  liftedByPage.set(context, lifted);
  return lifted;
}

/** Hugo reads shortcodes before Markdown. Those that give plain text work in code too. */
function rewrite(source: string, context: PageContext): string {
  if (!context.isFor(HUGO)) return source;
  const refs = (context.facts.hugoRefs ??= []) as string[];
  const linked = replaceUnless(
    source,
    REF,
    () => false,
    ([, quoted, bare]) => {
      const url = (quoted ?? bare ?? '').replaceAll(' ', '%20');
      refs.push(url.replace(/#.*/, ''));
      return url;
    },
  );
  const { frontMatter } = context;
  const sources = [frontMatter, frontMatter.params, context.settingsOf<PageSettings>(HUGO)?.params];
  const filled = linked.replace(
    PARAM,
    (tag, key: string) => sources.map((values) => asText(valueAt(values, key))).find(Boolean) ?? tag,
  );
  const lifted = lift(filled, liftedIn(context));
  const isCode = codeTester(lifted);
  return replaceUnless(
    lifted,
    ESCAPED,
    (offset) => !isCode(offset),
    ([, open, text, close]) => `{{${open}${text}${close}}}`,
  );
}

/** Puts a stand-in for each shortcode, and keeps the lines after it where they are. */
function lift(source: string, { calls, labels }: Lifted): string {
  for (const [, label = ''] of source.matchAll(LABEL)) labels.add(label.toLowerCase());
  let [result, done] = ['', 0];
  for (const call of findCalls(source, codeTester(source, false))) {
    const written = source.slice(call.start, call.end);
    const index = calls.push({ call, written }) - 1;
    result += `${source.slice(done, call.start)}{\uE000${index}\uE001${written.replace(/[^\n]+/g, '')}`;
    done = call.end;
  }
  return result + source.slice(done);
}

const read: Rule['read'] = ([standIn, index], at, context) => {
  const { calls, labels } = liftedIn(context);
  const call = calls[Number(index)]?.call;
  if (!call) return { nodes: [{ type: 'text', value: standIn }] };
  const reader = BLOCKS.get(call.name) ?? INLINES.get(call.name) ?? readUnknown;
  return { nodes: reader(new CallReader(call, at, context, labels)) };
};

const isKnown = ({ name }: Call): boolean => BLOCKS.has(name) || INLINES.has(name);

function isBlock(call: Call | undefined): boolean {
  if (!call) return false;
  return isKnown(call) ? BLOCKS.has(call.name) : call.inner.includes('\n') || call.children.some(isBlock);
}

/** Raw HTML that ends in a tag, a comment or an element whose text is shown as it is, or not at all. */
const ENDS_OUTSIDE_PROSE = /<[^>]*$|<!--(?![^]*-->)|<(pre|code|script|style)\b(?![^]*<\/\1)/i;

/**
 * A stand-in that turned out to be in code, a URL or raw HTML gives way to what was written. In the text of raw HTML,
 * an unknown shortcode leaves only its content.
 */
function restore(tree: Root, context: PageContext): void {
  const { calls } = liftedIn(context);
  const pattern = new RegExp(STAND_IN, 'g');
  if (calls.length === 0) return;
  walk(tree, '*', (node) => {
    const restored = (text: string): string =>
      text.replace(pattern, (standIn, index: string, offset: number) => {
        const { call, written = standIn } = calls[Number(index)] ?? {};
        if (node.type !== 'html' || !call || isKnown(call)) return written;
        const before = text.slice(0, offset);
        if (ENDS_OUTSIDE_PROSE.test(before.slice(-LOOK_BACK))) return written;
        reportUnknown(call, context.locate(node, before.split('\n').length - 1), context);
        return hasContent(call) ? call.inner : '';
      });
    if ('value' in node && typeof node.value === 'string') node.value = restored(node.value);
    if ('url' in node) node.url = restored(node.url);
    if ('alt' in node && node.alt) node.alt = restored(node.alt);
    if ('url' in node && 'title' in node && node.title) node.title = restored(node.title);
  });
}

export const shortcodes: Dialect = {
  sign: /\{\{[<%]/,
  rewrite,
  lines: [
    {
      pattern: new RegExp(`^${STAND_IN}$`),
      accepts: ([, index], _following, context) => isBlock(liftedIn(context).calls[Number(index)]?.call),
      read,
    },
  ],
  spans: [{ pattern: new RegExp(STAND_IN, 'y'), read }],
  endsHtml: (line) => STARTS_WITH_STAND_IN.test(line),
  transform: restore,
};
