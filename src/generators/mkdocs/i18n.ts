import { asBoolean, asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { FoundSite, SiteLocale } from '../existing-site.ts';
import { recordsOf, type Config, type Values } from './values.ts';

/** The languages of mkdocs-static-i18n, the default first. Before 1.0, they were a map. */
export function languagesOf({ plugins }: Config): Values[] {
  const { languages, default_language: first, build_only_locale: only } = plugins.get('i18n') ?? {};
  const listed: Values[] = isRecord(languages)
    ? Object.entries({ ...(typeof first === 'string' && { [first]: {} }), ...languages }).map(([locale, value]) => ({
        name: value,
        ...asRecord(value),
        locale,
        default: locale === first,
      }))
    : recordsOf(languages);
  if (listed.some(({ locale }) => locale === only)) return listed.filter(({ locale }) => locale === only);
  return listed
    .filter(({ locale, build }) => asText(locale) && locale !== 'null' && asBoolean(build) !== false)
    .toSorted((a, b) => Number(asBoolean(b.default) === true) - Number(asBoolean(a.default) === true));
}

const LOCALE = /^[a-z]{2}((-[A-Za-z]{4})?(-[A-Z]{2})?|_[A-Z]{2})$/;

/** Whether a page of the docs is in a language that is switched off, or is not listed yet. */
export function unbuiltTranslations(config: Config): (path: string) => boolean {
  const built = languagesOf(config).map(({ locale }) => locale);
  const place = config.plugins.get('i18n')?.docs_structure === 'folder' ? /^([^/]+)\/.*\.md$/ : /[^/]\.([\w-]+)\.md$/;
  return (path) => {
    const locale = place.exec(path)?.[1] ?? '';
    return built.length > 0 && LOCALE.test(locale) && !built.includes(locale);
  };
}

export function readLocales(
  config: Config,
  publishes: (file: string) => boolean,
): Pick<FoundSite, 'locales' | 'places'> {
  const hasFolders = config.plugins.get('i18n')?.docs_structure === 'folder';
  const locales = languagesOf(config).map((language, index): SiteLocale => {
    const lang = String(language.locale);
    return {
      folder: hasFolders || index > 0 ? lang : '',
      prefix: index > 0 ? lang : '',
      lang: lang.replace('_', '-'),
      label: asText(language.name),
      title: asText(language.site_name),
    };
  });
  if (locales.length === 0) return {};
  if (hasFolders) return { locales };
  return { locales, places: new Map(suffixed(config, locales, '').filter(([file]) => publishes(file))) };
}

/** `page.fr.md` stands for `fr/page.md`. */
function suffixed(config: Config, locales: SiteLocale[], folder: string): [string, string][] {
  return [...config.repo.list(joinPath(config.docs, folder))].flatMap(([name, kind]): [string, string][] => {
    const path = joinPath(folder, name);
    if (kind === 'folder') return path.split('/').length < 20 ? suffixed(config, locales, path) : [];
    const [, stem, suffix] = /^(.+)\.([\w-]+)\.md$/.exec(path) ?? [];
    const locale = locales.find(({ lang }) => lang === suffix?.replace('_', '-'));
    return locale ? [[joinPath(config.docs, path), joinPath(locale.folder, `${stem}.md`)]] : [];
  });
}
