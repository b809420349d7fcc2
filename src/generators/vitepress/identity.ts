import type { Repository } from '../../repository/repository.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { SiteIdentity } from '../existing-site.ts';
import { languageOf } from '../shared/script-config.ts';
import type { Language } from './locales.ts';
import { stylesheetsOf } from './stylesheets.ts';
import { datedText, htmlSnippets } from '../shared/snippets.ts';
import { stylesheetColours } from '../shared/stylesheet-colours.ts';
import { filesBelow } from '../../repository/listing.ts';

/** `served` is the folder that a `/path` starts at, and `theme` that of the stylesheets, by default as in VuePress. */
export function readIdentity(
  repo: Repository,
  served: string,
  { get }: Language,
  theme = joinPath(served, '../styles'),
): SiteIdentity {
  const image = (value: unknown): string | undefined => {
    const path = asText(asRecord(value).src ?? value) ?? '';
    // An author who knows the base may have written it.
    return [path, path.replace(/^\/[^/]+/, '')].map((item) => joinPath(served, item)).find((file) => repo.isFile(file));
  };
  const logo = get('themeConfig', 'logo').peek();
  const light = image(asRecord(logo).light ?? logo);
  const icon = [get('head').peek()]
    .flat()
    .map((tag) => asRecord(Array.isArray(tag) ? tag[1] : undefined))
    .find(({ rel }) => /^(shortcut )?icon$/.test(String(rel)));
  return {
    title: get('title').text(),
    description: get('description').text(),
    language: languageOf(get('lang')),
    logo: light ? { light, dark: image(asRecord(logo).dark) } : undefined,
    logoReplacesTitle: get('themeConfig', 'siteTitle').peek() === false || undefined,
    colours: stylesheetColours(repo, filesBelow(repo, theme), [
      'var(--vp-c-brand-1)',
      'var(--vp-c-brand)',
      'var(--c-brand)',
    ]),
    stylesheets: stylesheetsOf(repo, theme),
    footer: {
      lines: htmlSnippets(...['message', 'copyright'].map((key) => datedText(repo, get('themeConfig', 'footer', key)))),
    },
    googleTag: /googletagmanager\.com\/gtag\/js\?id=([\w-]+)/.exec(JSON.stringify(get('head').peek() ?? ''))?.[1],
    favicon: image(icon?.href),
    social: [get('themeConfig', 'socialLinks').peek()].flat().flatMap((item) => {
      const href = asText(asRecord(item).link);
      return href ? { href } : [];
    }),
  };
}
