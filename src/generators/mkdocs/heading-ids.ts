import type { Element } from 'hast';
import { toString } from 'hast-util-to-string';
import type { PageContext } from '../../markdown/context.ts';
import { settingsOf, type Settings } from './settings.ts';

export function slugify(text: string, { slugs, separator }: Pick<Settings, 'slugs' | 'separator'>): string {
  const normal = slugs === 'ascii' ? text.normalize('NFKD').replace(/\P{ASCII}/gu, '') : text.normalize();
  if (slugs === 'lower' || slugs === 'cased') {
    const slug = normal
      .trim()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', () => separator);
    return slugs === 'lower' ? slug.toLowerCase() : slug;
  }
  const words = normal
    .replace(/[^\p{L}\p{N}_\s-]/gu, '')
    .trim()
    .toLowerCase();
  return words.replaceAll(separator, ' ').replace(/\s+/g, () => separator);
}

/** The ids of Python-Markdown's `toc`. A repeated or empty one ends in `_1`, `_2` and so on. */
export function headingIds(headings: Element[], context: PageContext): string[] | undefined {
  const settings = settingsOf(context);
  if (!settings) return undefined;
  const taken = new Set(headings.map(({ properties }) => properties.id));
  return headings.map((heading) => {
    if (heading.properties.id) return String(heading.properties.id);
    const text = toString(heading).replace(/(?<!\w):[a-z][\w+-]*:(?!\w)/g, (code) =>
      settings.extensions.includes('pymdownx.emoji') ? '' : code,
    );
    let id = slugify(text, settings);
    while (id === '' || taken.has(id)) {
      const [, stem = id, count = '0'] = /^(.*)_(\d{1,9})$/.exec(id) ?? [];
      id = `${stem}_${Number(count) + 1}`;
    }
    taken.add(id);
    return id;
  });
}
