import matter from 'gray-matter';
import { DataError, parseJson, parseToml, parseYaml } from '../../repository/data-formats.ts';
import { isRecord } from '../../text/loose-values.ts';
import type { PageContext } from '../context.ts';

export interface FrontMatter {
  values: Record<string, unknown>;
  /** The page with its front matter blanked, so that line numbers stay true. */
  body: string;
  /** The line of a key, or else of a value. */
  lineOf(text: string): number;
}

const FENCED =
  /^(\s*\n)?(---|\+\+\+|;;;)[ \t]*(\w*)(?:[ \t]*\n|(?<=\+[ \t]*)(?=[\w-]+ *=))((?:.*\n)*?)(?:\2|(?<=:.*\n)\.\.\.)[ \t]*(?:\n|$)/;
const BARE_JSON = /^\{\s*"[^]*?(?:^\}|\}(?=[ \t]*\n\n))[ \t]*(?:\n|$)/m;
const FIRST_KEY = /^(?:\s*(?:#.*)?\n)*\s*(?:\{\s*)?["']?[\w$.-]+["']?\s*[:=]/;
const MAYBE_DRAFT =
  /["']?\b(?:(?:draft|devOnly)["']?\s*[:=](?!\s*["']?(?:false|no)\b)|published["']?\s*[:=]\s*["']?(?:false|no)\b)/i;

const PARSERS: Record<string, (text: string) => unknown> = {
  yaml: parseYaml,
  yml: parseYaml,
  toml: parseToml,
  json: parseJson,
};
const LANGUAGE_OF_FENCE: Record<string, string> = { '---': 'yaml', '+++': 'toml', ';;;': 'json' };

/** Splits off YAML, TOML or JSON front matter. A leading `---` that is only a rule is left in the body. */
export function readFrontMatter(text: string, context: PageContext): FrontMatter {
  const none: FrontMatter = { values: {}, body: text, lineOf: () => 1 };
  const fenced = FENCED.exec(text);
  const whole = fenced?.[0] ?? (text.startsWith('{') ? BARE_JSON.exec(text)?.[0] : undefined);
  if (whole === undefined || !text.startsWith(whole)) return none;

  const [, blanks = '', fence = ';;;', named = '', content = whole] = fenced ?? [];
  const language = named.toLowerCase() || (LANGUAGE_OF_FENCE[fence] as string);
  const fenceLine = fenced ? blanks.split('\n').length : 0;
  const lineOf = (wanted: string): number => {
    const lines = whole.split('\n');
    const index = lines.findIndex((line) => line.replace(/^[\s"'[]+/, '').startsWith(wanted));
    return Math.max(index < 0 ? lines.findIndex((line) => line.includes(wanted)) : index, 0) + 1;
  };
  const found = (values: Record<string, unknown>): FrontMatter => ({
    values,
    body: whole.replace(/[^\n]+/g, '') + text.slice(whole.length),
    lineOf,
  });
  const unreadable = (line: number, reason: string): FrontMatter => {
    const draft = MAYBE_DRAFT.test(content);
    const outcome = draft ? 'It may mark a draft, so the page is not published.' : 'The page is published without it.';
    context.report('front-matter', context.locate(line), `The front matter cannot be read: ${reason}. ${outcome}`);
    return found({ draft });
  };

  if (!Object.hasOwn(PARSERS, language)) {
    return /^(js|javascript|coffee\w*|cson)$/.test(language)
      ? unreadable(fenceLine, 'only YAML, TOML and JSON are allowed')
      : none;
  }
  if (content.trim() === '') return found({});
  try {
    const values = parseBlock(content, language);
    // As a number, `title: 1.10` would lose its zero.
    if (isRecord(values) && typeof values.title === 'number')
      values.title = /^title *[:=] *([\d.]+) *$/m.exec(content)?.[1] ?? values.title;
    return isRecord(values) && (named || hasKeyOfItsKind(values)) ? found(values) : none;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return fenced && FIRST_KEY.test(content)
      ? unreadable(fenceLine + error.line, error.message.replace(/\.$/, ''))
      : none;
  }
}

/** For a file that is read without being made a page. */
export function mayBeDraft(text: string): boolean {
  return MAYBE_DRAFT.test(FENCED.exec(text)?.[0] ?? '');
}

/** An included file with its front matter blanked. */
export function withoutFrontMatter(text: string): string {
  return text.replace(FENCED, (whole, _blanks, _fence, _language, content: string) =>
    FIRST_KEY.test(content) ? whole.replace(/.+/g, '') : whole,
  );
}

/** The language is always ours to name: left to itself, gray-matter runs a `---js` block as code. */
function parseBlock(content: string, language: string): unknown {
  const engine = (block: string): object => PARSERS[language]?.(block.slice(1)) as object;
  return matter(`---\n${content}\n---\n`, { language: 'data', engines: { data: engine } }).data;
}

/** "Note: read this first" between two rules is valid YAML, but it is prose. */
function hasKeyOfItsKind(values: Record<string, unknown>): boolean {
  return Object.keys(values).some(
    (key) =>
      /^([a-z_$][\w$.:-]*|Title|Author|Date|Description|Tags)$/.test(key) || /^(draft|devOnly|published)$/i.test(key),
  );
}
