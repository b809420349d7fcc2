import type { Element } from 'hast';
import { textOf } from '../../markdown/html/headings.ts';

/** The ids that `slugify` makes of headings, without the tags that are shown as text or whose text was an attribute. A repeated one ends in `-1`, `-2` and so on. */
export function numberedIds(headings: Element[], slugify: (text: string) => string): string[] {
  const taken = new Set(headings.map(({ properties }) => properties.id));
  return headings.map((heading) => {
    if (heading.properties.id) return String(heading.properties.id);
    const slug = slugify(
      textOf(heading, ({ properties }) => 'dataAttributeText' in properties || 'dataLiteral' in properties),
    );
    let id = slug;
    for (let count = 1; taken.has(id); count++) id = `${slug}-${count}`;
    taken.add(id);
    return id;
  });
}
