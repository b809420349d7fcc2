import { codeTester, replaceUnless } from '../traversal/outside-code.ts';

const COMMENT = /\{\s*\/\*(?:(?!\*\/)[^]){0,100000}\*\/\s*\}/g;

/** For MDX that has to be read as Markdown, which would show its comments. */
export function withoutMdxComments(source: string): string {
  return replaceUnless(source, COMMENT, codeTester(source, false), () => '');
}
