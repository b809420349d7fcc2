import type { Element, Root } from 'hast';
import type { PageContext } from '../../markdown/context.ts';
import { anchorElement, collectAnchors, depthOf, labelOf } from '../../markdown/html/headings.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { slugify } from './heading-ids.ts';
import { settingsOf } from './settings.ts';

/** Gives each tab the id that pymdownx gives it: `__tabbed_1_2`, or the slug of its label. */
export function anchorTabs(tree: Root, context: PageContext): void {
  const settings = settingsOf(context);
  if (!settings?.tabs || !context.features.has('tabs')) return;
  const { slugs, separator, hasHeadingSlug } = settings.tabs;
  const taken = new Set(collectAnchors(tree));
  const groups: { panels: Element[]; heading?: string }[] = [];
  let heading: string | undefined;
  walk(tree, 'element', (node) => {
    if (depthOf(node)) taken.add((heading = String(node.properties.id ?? slugify(labelOf(node), settings))));
    const panels = node.children.filter(
      (child): child is Element => child.type === 'element' && child.properties.role === 'tabpanel',
    );
    if (String(node.properties.className) === 'da-tabs') groups.push({ panels, heading });
  });
  for (const [group, { panels, heading: above }] of groups.entries())
    for (const [index, panel] of panels.entries()) {
      const own = slugs && slugify(String(panel.properties.dataLabel), { slugs, separator });
      const prefix = hasHeadingSlug && above ? above + separator : '';
      const name = own ? prefix + own : `__tabbed_${group + 1}_${index + 1}`;
      let id = name;
      for (let count = 1; taken.has(id); count++) id = `${name}_${count}`;
      taken.add(id);
      panel.children.unshift(anchorElement(id));
    }
}
