import { readFileSync } from 'node:fs';
import path from 'node:path';
import { hash } from '../cache/hash.ts';
import { fillIcons, iconsIn } from '../markdown/constructs/icons.ts';
import type { Article } from '../plan/plan-site.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { ICON_SETS, ICONS_SET } from '../toolchains/package-sets.ts';

interface Size {
  left?: number;
  top?: number;
  width?: number;
  height?: number;
}

/** Iconify's `icons.json`, with its `info.json`. */
interface IconSet extends Size {
  icons: Record<string, Size & { body: string }>;
  aliases?: Record<string, { parent: string }>;
  info: { name: string; author: { name: string; url: string }; license: { title: string; url: string } };
}

interface Drawing {
  svg: string;
  /** The credit that its licence asks for, as a comment. */
  notice: string;
}

/** Puts each icon's SVG into the pages. The sets are installed only for an icon that the store lacks. */
export async function drawIcons({ store, toolchain }: BuildTools, articles: Article[]): Promise<Article[]> {
  const ids = new Set(articles.flatMap(({ html }) => iconsIn(html)));
  if (ids.size === 0) return articles;
  const keyOf = (id: string): string => hash(toolchain.keyOf(ICONS_SET), id);
  const missing = [...ids].filter((id) => !store.has(keyOf(id)));
  if (missing.length > 0)
    await toolchain.use(ICONS_SET, async ({ modules }) => {
      for (const prefix of ICON_SETS) {
        const wanted = missing.filter((id) => id.startsWith(`${prefix}:`));
        if (wanted.length === 0) continue;
        const set = readSet(modules, prefix);
        for (const id of wanted) store.set(keyOf(id), draw(set, id.slice(prefix.length + 1)));
      }
    });
  return articles.map((article) => {
    const notices = new Set<string>();
    const html = fillIcons(article.html, (id) => {
      const drawing = store.get<Drawing>(keyOf(id));
      if (drawing) notices.add(drawing.notice);
      return drawing?.svg;
    });
    return { ...article, html: html + [...notices].join('') };
  });
}

function readSet(modules: string, prefix: string): IconSet {
  const read = (file: string): object =>
    JSON.parse(readFileSync(path.join(modules, '@iconify-json', prefix, file), 'utf8'));
  return { ...read('icons.json'), info: read('info.json') } as IconSet;
}

function draw(set: IconSet, name: string): Drawing | undefined {
  const icon = set.icons[set.aliases?.[name]?.parent ?? name];
  if (!icon?.body) return undefined;
  const { left = 0, top = 0, width = 16, height = 16, body } = { ...set, ...icon };
  const { name: title, author, license } = set.info;
  return {
    svg: `<svg viewBox="${left} ${top} ${width} ${height}" aria-hidden="true">${body}</svg>`,
    notice: `<!-- ${title}, © ${author.name} (${author.url}). ${license.title}: ${license.url} -->`,
  };
}
