import { hash } from '../cache/hash.ts';
import { stagedPath } from '../markdown/mdx/import-paths.ts';
import { linksOf, pageOf } from '../navigation/model.ts';
import type { Page } from '../pages/site-map.ts';
import type { Article, Plan } from '../plan/plan-site.ts';
import type { Entry } from '../template/contract.ts';
import { isImage } from '../text/file-types.ts';
import { foldersAbove, joinPath, parentOf } from '../text/paths.ts';

/** Keys of front matter that we or Starlight read. They reach Astro only as we have checked them. */
const KNOWN_KEYS =
  /^(title|description|slug|draft|sidebar|template|tableOfContents|editUrl|lastUpdated|pagefind|prev|next|banner|head|hero)$/;

/** Makes Astro import an image, as `image()` in a schema would. */
const IMAGE_IMPORT = '__ASTRO_IMAGE_';

export interface PluginEntries {
  /** The entry with all that the site's theme and plugins may read. */
  complete(entry: Entry, article: Article): Entry;
  /** The images that front matter names, by their path in the project. */
  images: Map<string, Buffer>;
}

/** A theme reads only the page that it shows. A plugin may list and show any. */
export function pluginEntries({ inputs, navigations, map }: Plan): PluginEntries {
  const images = new Map<string, Buffer>();
  const hasPlugins = Boolean(inputs.config.plugins?.length);
  const links = hasPlugins ? [...navigations.values()].flatMap(({ tree }) => linksOf(tree)) : [];
  const positions = new Map(links.map((link, index) => [pageOf(link), index]));
  const folders = new Set(hasPlugins ? map.pages.flatMap(({ id }) => foldersAbove(id)) : []);
  const pathOf = ({ id, generated }: Page): string | undefined => {
    // A page that we made is in no folder, so that no plugin takes it for a post or the like.
    if (generated) return `${hash(id)}.md`;
    return folders.has(id) ? `${id}/index.mdx` : undefined;
  };

  const extraOf = (page: Page): Entry['extra'] => {
    const importImages = (_: string, value: unknown): unknown => {
      const file = typeof value === 'string' && /^\.\.?\//.test(value) ? joinPath(parentOf(page.file), value) : '';
      const bytes = hasPlugins && isImage(file) ? inputs.repo.bytes(file) : undefined;
      if (bytes) images.set(stagedPath(file), bytes);
      return bytes ? `${IMAGE_IMPORT}/${stagedPath(file)}` : value;
    };
    const unknown = Object.entries(page.parsed.frontMatter).filter(([key]) => !KNOWN_KEYS.test(key));
    return JSON.parse(JSON.stringify(Object.fromEntries(unknown), importImages)) as Entry['extra'];
  };

  const complete: PluginEntries['complete'] = (entry, { page, markdown, html }) => {
    if (inputs.plugins.length === 0) return entry;
    const themed = { ...entry, body: markdown, extra: extraOf(page) };
    if (!hasPlugins) return themed;
    const { label, hidden, badge, attrs } = page.hints;
    const sidebar = { label, hidden, badge, attrs, order: positions.get(page) };
    return { ...themed, html, path: pathOf(page), data: { ...entry.data, sidebar } };
  };
  return { complete, images };
}
