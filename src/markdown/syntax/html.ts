import { htmlFlow } from 'micromark-core-commonmark';
import type { Extension } from 'micromark-util-types';
import { guarded, matchAt, matching } from './lookahead.ts';

const LESS_THAN = 60;

/** A line that starts with one of these is raw HTML up to its closing tag, or else to the end of the page. */
const RUNS_ON = /<(script|style|pre|textarea)(?=[\s>])/iy;

/** CommonMark's open tag. micromark's own refuses a slash in an unquoted value, as in `<img src=a/b.png>`. */
const OPEN_TAG = /<[a-z][a-z\d-]*(?:[ \t]+[a-z_:][\w.:-]*(?:=(?:[^\s"'=<>`]+|'[^'\n]*'|"[^"\n]*"))?)+[ \t]*\/?>/iy;

/** Reads a line such as "<textarea> holds text" as the prose that it is, and any tag that github.com reads. */
export function htmlSyntax(source: string): Extension {
  const isBlock = (offset: number): boolean => {
    const name = matchAt(source, offset, RUNS_ON)?.[1]?.toLowerCase();
    if (name === undefined) return true;
    const closing = matchAt(source, offset, new RegExp(`</${name}>(\`?)`, 'gi'));
    return name !== 'textarea' && closing?.[1] === '';
  };
  const openTag = matching((offset) => {
    const match = matchAt(source, offset, OPEN_TAG);
    return match ? { length: match[0].length, toNode: (value) => ({ type: 'html', value }) } : undefined;
  });
  return {
    disable: { null: ['htmlFlow'] },
    flow: { [LESS_THAN]: guarded(htmlFlow, isBlock) },
    text: { [LESS_THAN]: { ...openTag, add: 'after' } },
  };
}
