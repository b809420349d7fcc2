import type { Element } from 'hast';
import { toString } from 'hast-util-to-string';
import type { PageContext } from '../../markdown/context.ts';
import { NAME } from './name.ts';

const LETTERS = new Map(Object.entries({ ß: 'sz', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ħ: 'h', ı: 'i', ł: 'l', ŧ: 't' }));

/** The id that docutils makes of a heading or a label. */
export function idOf(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\P{ASCII}/gu, (letter) => LETTERS.get(letter) ?? '')
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^[-\d]+|-$/g, '');
}

/** A heading whose text gives no id, or one that is taken, gets the next of `id1`, `id2` and so on. */
export function headingIds(headings: Element[], context: PageContext): string[] | undefined {
  if (!context.isFor(NAME)) return undefined;
  const taken = new Set(['']);
  let count = 0;
  return headings.map((heading) => {
    let id = String(heading.properties.id ?? idOf(toString(heading)));
    while (!heading.properties.id && taken.has(id)) id = `id${++count}`;
    taken.add(id);
    return id;
  });
}
