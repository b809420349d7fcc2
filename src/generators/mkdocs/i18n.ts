import { asBoolean, asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { FoundSite, SiteLocale } from '../existing-site.ts';
import { recordsOf, type Config, type Values } from './values.ts';

/** The languages of mkdocs-static-i18n, the default first. Before 1.0, they were a map. */
export function languagesOf({ plugins }: Config): Values[] {
  const { languages, default_language: first } = plugins.get('i18n') ?? {};
  const listed: Values[] = isRecord(languages)
    ? Object.entries({ ...(typeof first === 'string' && { [first]: {} }), ...languages }).map(([locale, value]) => ({
        name: value,
        ...asRecord(value),
        locale,
        default: locale === first,
      }))
    : recordsOf(languages);
  return listed
    .filter(({ locale, build }) => asText(locale) && locale !== 'null' && asBoolean(build) !== false)
    .toSorted((a, b) => Number(asBoolean(b.default) === true) - Number(asBoolean(a.default) === true));
}

export function readLocales(config: Config): Pick<FoundSite, 'locales' | 'places'> {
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
  return hasFolders ? { locales } : { locales, places: new Map(suffixed(config, locales, '')) };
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
