import { zlibSync } from 'fflate';
import type { Plan } from '../plan/plan-site.ts';
import { encodePath } from '../text/url.ts';

/** `objects.inv`, in version 2 of Sphinx's format, through which other projects' docs link to Python names. */
export function inventoryFiles({
  inventory,
  map,
  identity,
}: Pick<Plan, 'inventory' | 'map' | 'identity'>): [string, Buffer][] {
  const lines = new Map<string, string>();
  for (const { name, role, file, anchor } of inventory) {
    const page = map.byFile.get(file);
    // Of a name's translations, the default language's is the one to link to.
    if (page && (!lines.has(name) || page.locale === map.locales[0]))
      lines.set(name, `${name} py:${role} 1 ${encodePath(page.url)}#${anchor} -\n`);
  }
  if (lines.size === 0) return [];
  const header = [
    'Sphinx inventory version 2',
    `Project: ${identity.title.replace(/\s+/g, ' ')}`,
    'Version: ',
    'The remainder of this file is compressed using zlib.',
  ];
  const body = zlibSync(Buffer.from([...lines.values()].sort().join('')));
  return [['objects.inv', Buffer.concat([Buffer.from(header.map((line) => `# ${line}\n`).join('')), body])]];
}
