import { htmlFlow } from 'micromark-core-commonmark';
import type { Extension } from 'micromark-util-types';
import { guarded, matchAt } from './lookahead.ts';

const LESS_THAN = 60;

/** A line that starts with one of these is raw HTML up to its closing tag, or else to the end of the page. */
const RUNS_ON = /<(script|style|pre|textarea)(?=[\s>])/iy;

/** Reads a line such as "<textarea> holds text" as the prose that it is. */
export function htmlBlockSyntax(source: string): Extension {
  const isBlock = (offset: number): boolean => {
    const name = matchAt(source, offset, RUNS_ON)?.[1]?.toLowerCase();
    if (name === undefined) return true;
    const closing = matchAt(source, offset, new RegExp(`</${name}>(\`?)`, 'gi'));
    return name !== 'textarea' && closing?.[1] === '';
  };
  return { disable: { null: ['htmlFlow'] }, flow: { [LESS_THAN]: guarded(htmlFlow, isBlock) } };
}
