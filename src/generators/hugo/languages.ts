import { asBoolean, asList, asNumber, asText } from '../../text/loose-values.ts';
import { isPage } from '../../text/file-types.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import type { SiteLocale } from '../existing-site.ts';
import { firstLanguage } from '../shared/first-language.ts';
import { lowerKeys, merge, tablesIn, valueAt, type Settings, type Values } from './settings.ts';

export interface Language {
  /** Its name in the configuration, and in the names of files. */
  key: string;
  /** The site's settings, with its own over them. */
  values: Values;
  /** Its content folder in the repository. */
  content: string;
  isDisabled: boolean;
  locale: SiteLocale;
}

export type Languages = [main: Language, ...others: Language[]];

/** The docs folder and its languages. Languages in folders side by side are one site with translations. */
export function readLanguages({ folder, values }: Settings): { docs: string; languages: Languages } {
  const table = lowerKeys(values.languages);
  const weightOf = (key: string): number => asNumber(valueAt(table[key], 'weight')) || Number.MAX_VALUE;
  const keys = Object.keys(table).sort((a, b) => weightOf(a) - weightOf(b));
  const mainKey = asText(values.defaultcontentlanguage)?.toLowerCase() ?? ('en' in table ? 'en' : (keys[0] ?? 'en'));
  const contentOf = (key: string): string => contentFolder(key, lowerKeys(table[key]), values);
  const main = contentOf(mainKey);
  const hasSibling = keys.map(contentOf).some((other) => other !== main && parentOf(other) === parentOf(main));
  const docs = hasSibling && parentOf(main) ? parentOf(main) : main;
  const disabled = asList(values.disablelanguages).map((key) => key.toLowerCase());

  const describe = (key: string): Language => {
    const own = lowerKeys(table[key]);
    const isMain = key === mainKey;
    const content = contentOf(key);
    const inDocs = isMain || content !== main ? within(docs, content) : undefined;
    const code = isMain ? { ...values, ...own } : own;
    const direction = asText(own.direction ?? own.languagedirection);
    const locale: SiteLocale = {
      folder: inDocs ?? key,
      prefix: isMain && !asBoolean(values.defaultcontentlanguageinsubdir) ? '' : key,
      // A new site is given an English `languageCode`, which many never change.
      lang:
        firstLanguage(own.locale, own.languagecode, key.startsWith('en') && (code.locale ?? code.languagecode), key) ??
        key,
      label: asText(own.label ?? own.languagename),
      dir: direction === 'rtl' ? direction : undefined,
      title: asText(own.title),
    };
    const isDisabled = !isMain && (disabled.includes(key) || asBoolean(own.disabled) === true);
    return { key, values: merge(values, own), content: joinPath(folder, content), isDisabled, locale };
  };
  return {
    docs: joinPath(folder, docs),
    languages: [describe(mainKey), ...keys.filter((key) => key !== mainKey).map(describe)],
  };
}

/** Once any content is mounted, `contentDir` has no effect. */
function contentFolder(key: string, own: Values, site: Values): string {
  const mounts = tablesIn(valueAt(site, 'module.mounts')).filter(
    ({ source, target }) =>
      within('content', joinPath(asText(target) ?? '')) !== undefined && !isPage(asText(source) ?? ''),
  );
  const whole = mounts.filter(({ target }) => joinPath(asText(target) ?? '') === 'content');
  const mountFor = (lang: string | undefined): Values | undefined =>
    whole.find((mount) => languagesIn(mount)[0]?.toLowerCase() === lang);
  const mount = mountFor(key) ?? mountFor(undefined) ?? whole[0] ?? mounts[0];
  return joinPath(asText(mount?.source ?? own.contentdir ?? site.contentdir) ?? 'content');
}

/** The globs of the languages that a mount or the target of a cascade is for. */
export function languagesIn(table: Values): string[] {
  return asList(table.lang ?? valueAt(table, 'sites.matrix.languages'));
}
