import { isIndex, stemOf } from './file-types.ts';
import { splitPrefix } from './number-prefix.ts';
import { nameOf, parentOf } from './paths.ts';

const CONTENTS = '(table of )?contents?|toc';
const OPENING = `overview|introduction|intro|readme|table of contents`;

const ONLY_CONTENTS = new RegExp(`^(${CONTENTS}|in this (page|article|document)|on this page)$`);
const ONLY_OPENING = new RegExp(`^(${OPENING}|${CONTENTS}|index|home|welcome|about|summary|get(ting)? started)$`);
const ENDS_IN_OPENING = new RegExp(`(\\s+[-–—|]|:)?\\s+(an )?(${OPENING})$|\\s+\\((${OPENING})\\)$`, 'i');
const SECTION =
  /^(abstract|background|description|examples?|features|install(ation)?|motivation|name|prerequisites|quick ?start|requirements|setup|status|synopsis|usage)$/;

/** The words of a title in lower case, without its emoji and punctuation. */
function wordsOf(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(' ');
}

/** Whether two names differ only in case, spacing and punctuation. */
export function sameWords(a: string, b: string): boolean {
  const [one, other] = [a, b].map((text) => wordsOf(text).replaceAll(' ', ''));
  return one !== '' && one === other;
}

export function includesWords(text: string, part: string): boolean {
  return ` ${wordsOf(text)} `.includes(` ${wordsOf(part)} `);
}

/** The name of a page's file, or of the folder that it stands for, with no number prefix. */
export function pageName(path: string): string {
  return splitPrefix(isIndex(path) ? nameOf(parentOf(path)) : stemOf(path)).name;
}

export function isContentsLabel(text: string): boolean {
  return ONLY_CONTENTS.test(wordsOf(text));
}

/** Whether a heading is one that any page could have for a section. */
export function isSectionName(text: string): boolean {
  return ONLY_OPENING.test(wordsOf(text)) || SECTION.test(wordsOf(text));
}

/** What a landing page's title says that its folder is about: "Billing Overview" gives "Billing", "Overview" nothing. */
export function subjectOf(title: string): string | undefined {
  if (ONLY_OPENING.test(wordsOf(title))) return undefined;
  const subject = title.replace(ENDS_IN_OPENING, '');
  if (subject === title) return title;
  // "Setup and Overview" would be left hanging.
  if (/(\b(and|or)|&)$/i.test(subject)) return title;
  return /^((an?|the) ?)?(brief|quick|short|general)?$/.test(wordsOf(subject)) ? undefined : subject;
}

/** The heading of a manual page, `tool 8 01/30/2018`, reads as `man` shows it: `tool(8)`. */
export function tidyTitle(title: string | undefined): string | undefined {
  return title?.replace(/^(\S+) ([1-9]) ["“]?(\d\d?\/\d\d?\/\d{4}|\d{4}-\d\d-\d\d|\p{L}+ \d{4}["”]).*$/u, '$1($2)');
}
