import { asBoolean, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { SitePage, SiteRedirect } from '../existing-site.ts';
import { placeOf, type Config } from './values.ts';

export function hasDirectoryUrls({ values, plugins }: Config): boolean {
  return asBoolean(values.use_directory_urls) !== false && !plugins.has('offline');
}

/** The URL of the page at a path of the docs. */
export function urlOfPath(config: Config, path: string): string {
  const stem = path.replace(/\.\w+$/, '');
  if (/(^|\/)(index|README)$/.test(stem)) return stem.replace(/(index|README)$/, '');
  return hasDirectoryUrls(config) ? `${stem}/` : `${stem}.html`;
}

/** The table of the `redirects` plugin. */
export function readRedirects(config: Config, pages: SitePage[]): SiteRedirect[] {
  const files = new Set(pages.map(({ file }) => file));
  return Object.entries(asRecord(config.plugins.get('redirects')?.redirect_maps)).flatMap(([old, value]) => {
    const target = asText(value);
    if (!target) return [];
    const [path = '', fragment] = target.split('#');
    const file = joinPath(config.docs, path);
    const inside = (files.has(file) ? file : urlOfPath(config, joinPath(path))) + (fragment ? `#${fragment}` : '');
    const to = /^https?:/i.test(target) ? target : inside;
    return { ...placeOf(config, old), from: urlOfPath(config, joinPath(old)), to };
  });
}
