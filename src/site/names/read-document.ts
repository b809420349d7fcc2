import { parseFragment } from 'parse5';
import { wordsOf } from '../../template/search/words.ts';

/** What the index of names needs of a document that Pagefind reads. */
export interface Outline {
  lang: string;
  headings: [depth: number, text: string, id: string][];
  /** The distinct words of its text, joined by spaces. */
  words: string;
}

const TOKEN =
  /<!--[^]*?-->|<(script|style)\b[^]*?<\/\1>|<(\/?)([a-z][^\s/>]*)((?:[^>"']|"[^"]*"|'[^']*')*)>|<![^>]*>|([^<]+)/gi;
const ATTRIBUTE = /([^\s=/]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const INLINE = /^(a|abbr|b|code|del|em|i|ins|kbd|mark|s|small|span|strong|sub|sup|u|var|wbr)$/;
/** Pagefind skips these too. */
const SKIPPED = /^(head|nav|footer|form|label|svg|iframe|template|noscript)$/;

/**
 * Scans HTML that we or Astro wrote, which is well formed: building a tree of every page would take as long as
 * Pagefind does. What is outside `data-pagefind-body`, ignored or `excluded` is left out.
 */
export function readDocument(html: string, excluded: string[] = []): Outline {
  const isExcluded = excluder(excluded);
  const outline: Outline = { lang: '', headings: [], words: '' };
  const open: { tag: string; isBody: boolean; isIgnored: boolean; heading?: Outline['headings'][number] }[] = [];
  let text = '';
  for (const [, , slash, name, attributes = '', characters] of html.matchAll(TOKEN)) {
    const parent = open.at(-1);
    const tag = name?.toLowerCase() ?? '';
    if (parent?.isBody && !parent.isIgnored) {
      const piece = characters ?? (INLINE.test(tag) ? '' : ' ');
      text += piece;
      if (parent.heading) parent.heading[1] += piece;
    }
    if (slash) {
      const start = open.findLastIndex((element) => element.tag === tag);
      if (start >= 0) open.length = start;
    } else if (tag && !VOID.test(tag) && !attributes.endsWith('/')) {
      if (tag === 'html') outline.lang = attributesOf(attributes).get('lang') ?? '';
      const isBody = Boolean(parent?.isBody) || attributes.includes('data-pagefind-body');
      const isIgnored =
        Boolean(parent?.isIgnored) ||
        SKIPPED.test(tag) ||
        attributes.includes('data-pagefind-ignore') ||
        isExcluded(tag, attributes);
      let heading = parent?.heading;
      if (isBody && !isIgnored && /^h[1-6]$/.test(tag)) {
        heading = [Number(tag[1]), '', attributesOf(attributes).get('id') ?? ''];
        outline.headings.push(heading);
      }
      open.push({ tag, isBody, isIgnored, heading });
    }
  }
  for (const heading of outline.headings) heading[1] = decode(heading[1]).replace(/\s+/g, ' ').trim();
  const chunks = [...new Set(text.replace(/&#?\w+;/g, ' ').split(/\s+/))];
  return { ...outline, words: [...new Set(chunks.flatMap(wordsOf))].join(' ') };
}

function decode(text: string): string {
  if (!text.includes('&')) return text;
  const [node] = parseFragment(text.replaceAll('<', '&lt;')).childNodes;
  return node && 'value' in node ? node.value : text;
}

function attributesOf(source: string): Map<string, string> {
  return new Map(
    [...source.matchAll(ATTRIBUTE)].map(([, name = '', ...values]) => [name.toLowerCase(), decode(values.join(''))]),
  );
}

/** Goes by the tag, id, classes and attribute names at the end of each selector, so it may exclude more, never less. */
function excluder(selectors: string[]): (tag: string, attributes: string) => boolean {
  const subjects = selectors
    .map((selector) => selector.replace(/\[\s*([\w-]+)(?:[^\]"']|"[^"]*"|'[^']*')*\]/g, '[$1'))
    .flatMap((selector) => selector.replace(/\(.*\)/g, '').split(','))
    .map((selector) => /[^\s>+~]*$/.exec(selector.trim())?.[0] ?? '')
    .map((subject) => (subject.includes('\\') ? [] : [...subject.matchAll(/([.#[:]?)([^.#[:*]+)/g)]));
  if (subjects.length === 0) return () => false;
  return (tag, source) => {
    const attributes = attributesOf(source);
    const holds = ([, sign, name = '']: RegExpExecArray): boolean | undefined => {
      if (sign === '.') return attributes.get('class')?.split(/\s+/).includes(name);
      if (sign === '#') return attributes.get('id') === name;
      return sign === '[' ? attributes.has(name.toLowerCase()) : sign === ':' || tag === name.toLowerCase();
    };
    return subjects.some((parts) => parts.every(holds));
  };
}
