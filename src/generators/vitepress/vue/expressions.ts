// Which `{{ … }}` in a text Vue would evaluate.
import { parseExpression } from '@babel/parser';

const INTERPOLATION = /\{\{([^]*?)\}\}/g;
const PATH = /^\s*([A-Za-z_$][\w$]*)(?:\??\.[\w$]+)*\s*$/;
const GLOBAL = /^(\$|(Math|Number|Infinity|NaN|true|false|null|undefined)$)/;

export interface Interpolation {
  start: number;
  /** With its braces. */
  text: string;
  code: string;
}

function isExpression(code: string): boolean {
  try {
    parseExpression(code, { plugins: ['typescript'] });
    return true;
  } catch {
    return false;
  }
}

/** What is no JavaScript, or only a name that `isDefined` denies, is some other tool's syntax, and stays text. */
export function interpolationsIn(text: string, isDefined: (name: string) => boolean): Interpolation[] {
  return [...text.matchAll(INTERPOLATION)].flatMap(({ 0: whole, 1: code = '', index }) => {
    const name = PATH.exec(code)?.[1];
    const isMeant = name === undefined ? isExpression(code) : GLOBAL.test(name) || isDefined(name);
    return isMeant ? { start: index, text: whole, code } : [];
  });
}
