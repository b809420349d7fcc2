import type { Setting } from '../../interpreter/setting.ts';
import { languageTag } from '../../text/language-tags.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { SiteIdentity, SiteLocale } from '../existing-site.ts';
import { firstKnown } from '../shared/script-config.ts';
import { stylesheetColours } from '../shared/stylesheet-colours.ts';
import type { Repository } from '../../repository/repository.ts';

export function readLocales(options: Setting): SiteLocale[] | undefined {
  const first = options.get('defaultLocale').peek() ?? 'root';
  const locales = Object.entries(asRecord(options.get('locales').data()))
    .sort(([a], [b]) => Number(b === first) - Number(a === first))
    .map(([key, value]): SiteLocale => {
      const { label, lang = key, dir } = asRecord(value);
      const folder = key === 'root' ? '' : key;
      const title = asText(options.get('title', String(lang)).peek());
      return {
        folder,
        prefix: folder,
        lang: String(lang),
        label: asText(label),
        dir: dir === 'rtl' ? dir : undefined,
        title,
      };
    });
  return locales.length > 1 ? locales : undefined;
}

export function readBranding(repo: Repository, options: Setting, root: string, served: string): SiteIdentity {
  const { src, light = src, dark, replacesTitle } = asRecord(options.get('logo').peek());
  const sheets = asList(options.get('customCss').peek()).map((name) => joinPath(root, name));
  const social = options.get('social').peek();
  const links = Array.isArray(social)
    ? social.map(asRecord)
    : Object.values(asRecord(social)).map((href) => ({ href, label: undefined }));
  return {
    logo:
      typeof light === 'string'
        ? { light: joinPath(root, light), dark: asText(dark) && joinPath(root, String(dark)) }
        : undefined,
    logoReplacesTitle: replacesTitle === true,
    colours: stylesheetColours(repo, sheets, ['var(--sl-color-accent)']),
    stylesheets: { files: sheets },
    favicon: joinPath(served, asText(options.get('favicon').peek()) ?? 'favicon.svg'),
    social: links.map(({ href, label }) => ({ href: asText(href) ?? '', label: asText(label) })),
  };
}

export function readIdentity(options: Setting): SiteIdentity {
  const locales = options.get('locales');
  const only = locales.keys().length === 1 ? locales.keys()[0] : undefined;
  const locale = options.get('defaultLocale').text() ?? only ?? 'root';
  const written = locales.get(locale, 'lang').text() ?? (locale === 'root' ? undefined : locale);
  const title = options.get('title');
  return {
    title: (title.kind === 'dictionary'
      ? firstKnown(title.get(written ?? 'en'), title.get(title.keys()[0] ?? ''))
      : title
    ).text(),
    description: options.get('description').text(),
    language: written && languageTag(written),
  };
}
