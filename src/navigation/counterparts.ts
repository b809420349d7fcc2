import type { SiteVersion } from '../generators/existing-site.ts';
import type { Locale } from '../pages/locales.ts';
import { innerPath, type Page, type SiteMap } from '../pages/site-map.ts';
import type { Frame } from '../template/contract.ts';
import { withoutPageExtension } from '../text/file-types.ts';
import { pageHref } from '../text/url.ts';

/** Returns where a page's version picker leads: to the page of the same name, or else to the version's first. */
export function versionLinks(
  map: SiteMap,
  versions: SiteVersion[],
  base: string,
  firstOf: (locale: Locale, version: SiteVersion) => Page | undefined,
): (page: Page) => Frame['versions'] {
  if (versions.length < 2) return () => undefined;
  const keyOf = (page: Page, version = page.version): string =>
    [page.locale.key, version?.folder, withoutPageExtension(innerPath(page))].join('\0');
  const byKey = new Map(map.pages.filter(({ version }) => version).map((page) => [keyOf(page), page]));
  return (page) =>
    versions.map((version) => {
      const isCurrent = page.version ? page.version === version : version.isDefault;
      const counterpart = isCurrent ? page : (byKey.get(keyOf(page, version)) ?? firstOf(page.locale, version));
      return {
        label: version.label,
        href: pageHref(base, counterpart ?? page),
        isCurrent,
        isDefault: version.isDefault,
      };
    });
}

/** Where a page is in each language, in the order of the locales. */
export function translationLinks(
  map: SiteMap,
  base: string,
  homeOf: (locale: Locale) => Page,
): (page: Page) => Frame['translations'] {
  return (page) =>
    map.locales.map((locale) => {
      const translation = map.translation(page, locale);
      return { lang: locale.lang, href: pageHref(base, translation.locale === locale ? translation : homeOf(locale)) };
    });
}
