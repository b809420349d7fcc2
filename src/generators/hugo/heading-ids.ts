import type { Element } from 'hast';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { labelOf } from '../../markdown/html/headings.ts';
import { HUGO, type PageSettings } from './page-settings.ts';

const ATTRIBUTES = /\s*\{(?:\s*[\w-]+=(?:"[^"]*"|[\w-]+)(?![\w-]),?)+\s*\}$/;

/** A heading may end in attributes for a theme's templates, such as `{anchor=false}`. */
export const headingAttributes: Dialect = {
  sign: /^ *#.*=.*\}/m,
  transform(tree, context) {
    if (!context.isFor(HUGO)) return;
    walk(tree, 'heading', (heading) => {
      const last = heading.children.at(-1);
      if (last?.type !== 'text') return;
      const id = /[{\s]id="?([^\s"},]+)/.exec(ATTRIBUTES.exec(last.value)?.[0] ?? '')?.[1];
      if (id) heading.data = { ...heading.data, hProperties: { id } };
      last.value = last.value.replace(ATTRIBUTES, '');
    });
  },
};

/** Unlike github.com, Hugo drops combining marks, and has a word for a heading with no letters. */
export function headingIds(headings: Element[], context: PageContext): string[] | undefined {
  const settings = context.settingsOf<PageSettings>(HUGO);
  if (!settings) return undefined;
  const taken = new Set(headings.map(({ properties }) => properties.id));
  return headings.map((heading) => {
    if (heading.properties.id) return String(heading.properties.id);
    const stem = anchorize(labelOf(heading).toLowerCase(), settings.idType) || 'heading';
    let id = stem;
    for (let count = 1; taken.has(id); count++) id = `${stem}-${count}`;
    taken.add(id);
    return id;
  });
}

function anchorize(text: string, type: string | undefined): string {
  if (type === 'blackfriday') return text.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? '';
  const kept = type === 'github-ascii' ? text.normalize('NFD').replace(/[^\w -]/g, '') : text;
  return kept.replace(/[^\p{L}\p{Nd}_ -]/gu, '').replaceAll(' ', '-');
}
