// The arguments of a directive of `include-markdown`, over the plugin's own options.
import { asBoolean, asText } from '../../../text/loose-values.ts';
import { entryOf } from '../jinja/values.ts';
import type { Values } from '../values.ts';
import { ORDER } from './included-files.ts';

export const QUOTED = String.raw`"(?:\\"|[^"])*"|'(?:\\'|[^'])*'`;

const SWITCHES = {
  'preserve-includer-indent': true,
  dedent: false,
  'trailing-newlines': true,
  comments: false,
  'rewrite-relative-urls': true,
  recursive: true,
};
const SOME = /./s;
const TEXTS = { start: SOME, end: SOME, exclude: SOME, encoding: SOME, order: ORDER, 'heading-offset': /^[-+]?\d+$/ };

export type IncludeOptions = typeof SWITCHES & Partial<Record<keyof typeof TEXTS, string>>;

export function unquote(text: string): string {
  const [quote = ''] = /^["']/.exec(text) ?? [];
  return quote ? text.slice(1, -1).replaceAll(`\\${quote}`, quote) : text;
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', '\\': '\\' };

/** Markers may hold Python's escapes. */
function unescaped(marker: string | undefined): string | undefined {
  return marker?.replace(
    /\\(?:([ntr\\])|x([\da-f]{2})|u([\da-f]{4}))/g,
    (_, letter?: string, byte?: string, unit?: string) =>
      letter ? (ESCAPES[letter] ?? '') : String.fromCharCode(parseInt(byte ?? unit ?? '', 16)),
  );
}

/** Each fault is a sentence. */
export function readOptions(written: string, plugin: Values): { options: IncludeOptions; faults: string[] } {
  const given = new Map(
    [...written.matchAll(new RegExp(String.raw`([\w-]+)=(${QUOTED}|\S*)`, 'g'))].map(([, name = '', value = '']) => [
      name,
      unquote(value),
    ]),
  );
  const faults = [...given].flatMap(([name, value]) => {
    const form = Object.hasOwn(SWITCHES, name) ? /^(true|false|)$/ : entryOf(TEXTS, name);
    if (!form) return `It has no argument "${name}".`;
    return form.test(value) ? [] : `"${value}" is no value for "${name}".`;
  });
  const valueOf = (name: string): unknown =>
    given.get(name) || (name === 'exclude' ? undefined : plugin[name.replaceAll('-', '_')]);
  const options = Object.fromEntries([
    ...Object.entries(SWITCHES).map(([name, usual]) => [name, asBoolean(valueOf(name)) ?? usual]),
    ...Object.keys(TEXTS).map((name) => [
      name,
      typeof valueOf(name) === 'string' ? valueOf(name) : asText(valueOf(name)),
    ]),
  ]) as IncludeOptions;
  return { options: { ...options, start: unescaped(options.start), end: unescaped(options.end) }, faults };
}
