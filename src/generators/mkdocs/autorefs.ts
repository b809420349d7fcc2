// `[text][id]` with no definition is a link to the heading or Python name with that id, on any page.
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { decodeLeniently } from '../../text/url.ts';
import type { ExistingSite } from '../existing-site.ts';
import { slugify } from './heading-ids.ts';
import { pythonHandlerOf, settingsOf, type Settings } from './settings.ts';
import { sharedLabels } from './snippets.ts';
import type { Config } from './values.ts';

const PREFIX = '@autoref/';
const REFERENCE = /(?<![\w\]\\!])\[((?:`[^`\n]*`|[^[\]`])+)\]\[([a-z_][\w.()* -]*)?\]/gi;

const labelOf = (text: string): string => text.replace(/\s+/g, ' ').trim().toLowerCase();

export const autorefs: Dialect = {
  sign: /\]\[/,
  rewrite(source, context) {
    if (!settingsOf(context)?.hasAutorefs) return source;
    const own = [...source.matchAll(/^[ \t>]*\[([^\]\n]+)\]:/gm)].map(([, label = '']) => label);
    const defined = new Set([...own, ...sharedLabels(context)].map(labelOf));
    return replaceUnless(source, REFERENCE, codeTester(source, false), ([whole, text = '', id = text]) => {
      const name = encodeURIComponent(id.replaceAll('`', '').replace(/\s+/g, ' '));
      return defined.has(labelOf(id)) ? whole : `[${text}](<${PREFIX}${name}>)`;
    });
  },
};

/** The nearest page in the reader's language has a name. One of another project's is left as text, where `inventories` would have linked it. */
export function findAutorefs(config: Config, settings: Settings): ExistingSite['links'] {
  const { inventories, import: imported } = pythonHandlerOf(config);
  const hasInventories = [inventories, imported].flat().some(Boolean);
  return (pages) => {
    const holders = new Map<string, typeof pages>();
    for (const page of pages)
      for (const anchor of page.anchors) holders.set(anchor, [...(holders.get(anchor) ?? []), page]);
    return (url, from) => {
      if (!url.startsWith(PREFIX)) return undefined;
      const name = decodeLeniently(url.slice(PREFIX.length));
      const fragment = [name, slugify(name, settings)].find((id) => holders.has(id));
      const found = holders.get(fragment ?? '') ?? [];
      const page =
        found.find(({ file }) => file === from.file) ?? found.find(({ locale }) => locale === from.locale) ?? found[0];
      if (page) return { file: page.file, fragment };
      const isOwn = name.includes('.') && [...holders.keys()].some((id) => id.startsWith(`${name.split('.')[0]}.`));
      return { fault: hasInventories && !isOwn ? undefined : `No heading or documented name has the id "${name}".` };
    };
  };
}
