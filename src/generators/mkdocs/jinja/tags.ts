// Cuts a template into text and tags, and nests its blocks. A tag's own syntax is read only when it runs.
import type { Origin } from '../../../markdown/expansion.ts';
import { slicer, textOf, verbatim, type Piece } from '../templates/traced-text.ts';
import { STRING } from './expressions.ts';

/** Jinja's own options, by their own names. */
export interface JinjaSyntax {
  block_start_string?: string;
  block_end_string?: string;
  variable_start_string?: string;
  variable_end_string?: string;
  comment_start_string?: string;
  comment_end_string?: string;
  line_statement_prefix?: string;
  line_comment_prefix?: string;
  trim_blocks?: boolean;
  lstrip_blocks?: boolean;
}

export interface Tag {
  /** `print` for an expression. */
  name: string;
  head: string;
  at: Origin;
  written: Piece[];
  body: Part[];
  /** Its `elif` or `else`. */
  otherwise?: Tag;
  isUnclosed?: boolean;
}

export type Part = Tag | Piece[];

const BLOCKS = /^(if|for|macro|call|filter|with|block|autoescape)$/;

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Where the tag ends whose inside starts at `from`. A closer in a string or in brackets does not count. */
function closingOf(text: string, from: number, closer: string): RegExpExecArray | undefined {
  const token = new RegExp(String.raw`${STRING}|([-+]?)${closer}|[([{]|[)\]}]`, 'g');
  let depth = 0;
  token.lastIndex = from;
  for (let match = token.exec(text); match && depth >= 0; match = token.exec(text)) {
    if (match[1] !== undefined && depth === 0) return match;
    if (match[1] !== undefined) token.lastIndex = match.index + 1;
    depth += Number(/^[([{]/.test(match[0])) - Number(/^[)\]}]/.test(match[0]));
    if (match[0] === '') token.lastIndex++;
  }
  return undefined;
}

function findFrom(text: string, from: number, pattern: string): RegExpExecArray | undefined {
  return Object.assign(new RegExp(pattern, 'g'), { lastIndex: from }).exec(text) ?? undefined;
}

function scan(pieces: Piece[], syntax: JinjaSyntax): Part[] {
  const [text, slice] = [textOf(pieces), slicer(pieces)];
  const sign = (given: string | undefined, usual = ''): string => escapeRegExp(given || usual) || '(?!)';
  const kinds = [
    { kind: 'print', open: sign(syntax.variable_start_string, '{{'), close: sign(syntax.variable_end_string, '}}') },
    { kind: 'block', open: sign(syntax.block_start_string, '{%'), close: sign(syntax.block_end_string, '%}') },
    { kind: 'comment', open: sign(syntax.comment_start_string, '{#'), close: sign(syntax.comment_end_string, '#}') },
    { kind: 'comment', open: String.raw`[ \t]*${sign(syntax.line_comment_prefix)}`, close: String.raw`(?=\n|$)` },
    {
      kind: 'block',
      open: String.raw`(?<=^|\n)[ \t]*${sign(syntax.line_statement_prefix)}`,
      close: String.raw`:?[ \t]*(?:\n|$)`,
    },
  ];
  const block = kinds[1] as (typeof kinds)[number];
  // One opener may be the start of another.
  const longestFirst = [...kinds.slice(3), ...kinds.slice(0, 3).sort((a, b) => b.open.length - a.open.length)];
  const opener = new RegExp(`(?:${longestFirst.map(({ open }) => `(${open})`).join('|')})([-+]?)`, 'g');
  const parts: Part[] = [];
  let done = 0;
  const textUpTo = (end: number, mark: string | undefined, isBlock: boolean): Piece[] => {
    const before = text.slice(done, end);
    if (mark === '-') return slice(done, done + before.trimEnd().length);
    const lineStart = text.lastIndexOf('\n', end - 1) + 1;
    const isStripped =
      isBlock && syntax.lstrip_blocks && !mark && lineStart >= done && !text.slice(lineStart, end).trim();
    return slice(done, isStripped ? lineStart : end);
  };
  const skipPast = (closing: RegExpExecArray, mark: string | undefined, isBlock: boolean): void => {
    done = closing.index + closing[0].length;
    if (mark === '-') done = findFrom(text, done, String.raw`\S`)?.index ?? text.length;
    else if (isBlock && syntax.trim_blocks && !mark && text[done] === '\n') done++;
    opener.lastIndex = done;
  };
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const { kind, close } = longestFirst[match.slice(1).findIndex((group) => group !== undefined)] ?? block;
    const from = opener.lastIndex;
    const nearest = findFrom(text, from, `([-+]?)${close}`);
    if (!nearest) continue;
    const closing = kind === 'comment' ? nearest : (closingOf(text, from, close) ?? nearest);
    const written = slice(match.index, closing.index + closing[0].length);
    const inside = text.slice(from, closing.index).trim();
    parts.push(textUpTo(match.index, match.at(-1), kind !== 'print'));
    skipPast(closing, closing[1], kind !== 'print');
    if (kind === 'comment') continue;
    const end =
      kind === 'block' &&
      inside === 'raw' &&
      findFrom(text, done, String.raw`${block.open}([-+]?)\s*endraw\s*([-+]?)${block.close}`);
    if (end) {
      parts.push(verbatim(textUpTo(end.index, end[1], true)));
      skipPast(end, end[2], true);
      continue;
    }
    const [, name = '', head = ''] = kind === 'print' ? ['', kind, inside] : (/^([\w-]*)\s*([^]*)$/.exec(inside) ?? []);
    parts.push({ name, head, at: (written[0] as Piece).at, written, body: [] });
  }
  return [...parts, slice(done)];
}

/** A tag that belongs to no open block stays where it is, and fails when it runs. */
export function readTemplate(pieces: Piece[], syntax: JinjaSyntax): Part[] {
  const top: Part[] = [];
  const open: { tag: Tag; branch: Tag }[] = [];
  for (const part of scan(pieces, syntax)) {
    const inner = open.at(-1);
    const name = Array.isArray(part) ? '' : part.name;
    if (inner && name === `end${inner.tag.name}`) {
      inner.tag.isUnclosed = false;
      open.pop();
    } else if (inner && !Array.isArray(part) && /^(if (elif|else)|for else)$/.test(`${inner.tag.name} ${name}`)) {
      inner.branch = inner.branch.otherwise = part;
    } else {
      (inner?.branch.body ?? top).push(part);
      if (Array.isArray(part) || !(BLOCKS.test(name) || (name === 'set' && !/^[^|]*=/.test(part.head)))) continue;
      part.isUnclosed = true;
      open.push({ tag: part, branch: part });
    }
  }
  return top;
}

/** Whether a tag decides what is shown. If it cannot, even its own text may hold what was to be withheld. */
export function isCondition({ name, head }: Tag): boolean {
  return /^(if|for)$/.test(name) || (name === 'print' && /\sif\b/.test(head.replace(new RegExp(STRING, 'g'), '""')));
}

/** A tag and all those inside it. */
export function tagsIn(part: Part | undefined): Tag[] {
  return !part || Array.isArray(part) ? [] : [part, ...part.body.flatMap(tagsIn), ...tagsIn(part.otherwise)];
}
