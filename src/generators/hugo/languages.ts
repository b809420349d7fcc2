import type { Repository } from '../../repository/repository.ts';
import { isPage } from '../../text/file-types.ts';
import { asBoolean, asList, asNumber, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import type { SiteLocale } from '../existing-site.ts';
import { firstLanguage } from '../shared/first-language.ts';
import { merge, valueAt, type Settings, type Values } from './settings.ts';
import { lowerKeys } from './withheld.ts';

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

const SUFFIXED = /^(.*[^/])\.([\w-]+)(\.\w+)$/;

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

function contentFolder(key: string, own: Values, site: Values): string {
  const mounts = [valueAt(site, 'module.mounts')].flat().map(asRecord);
  const mountFor = (lang: string | undefined): string | undefined =>
    asText(
      mounts.find(
        (mount) =>
          mount.target === 'content' && asList(mount.lang ?? valueAt(mount, 'sites.matrix.languages'))[0] === lang,
      )?.source,
    );
  return joinPath(
    asText(own.contentdir) ?? mountFor(key) ?? asText(site.contentdir) ?? mountFor(undefined) ?? 'content',
  );
}

/** A page's language, by the end of its name or else by its folder, and its path in that language. */
export function languageOf(languages: Languages, file: string): { language: Language; path: string } | undefined {
  const holder = languages
    .filter(({ content }) => within(content, file))
    .sort((a, b) => b.content.length - a.content.length)[0];
  if (!holder) return undefined;
  const path = within(holder.content, file) ?? file;
  const [, stem, suffix = '', extension] = SUFFIXED.exec(path) ?? [];
  const named = languages.find(({ key }) => key === suffix.toLowerCase());
  return named ? { language: named, path: `${stem}${extension}` } : { language: holder, path };
}

/** The paths in the docs that translations stand for, where those are not their own. */
export function placePages(
  repo: Repository,
  docs: string,
  languages: Languages,
  publishes: (file: string) => boolean,
): Map<string, string> {
  const pages = contentFiles(repo, languages).filter((file) => isPage(file) && publishes(file));
  return new Map(
    pages.flatMap((file): [string, string][] => {
      const found = languageOf(languages, file);
      const place = found && joinPath(found.language.locale.folder, found.path);
      return place && place !== within(docs, file) ? [[file, place]] : [];
    }),
  );
}

/** Every file in the languages' content folders. */
export function contentFiles(repo: Repository, languages: Language[]): string[] {
  const seen = new Set<string>();
  const filesAt = (path: string): string[] => {
    if (repo.isFile(path)) return [path];
    if (repo.kind(path) !== 'folder' || seen.has(repo.real(path))) return [];
    seen.add(repo.real(path));
    return [...repo.list(path).keys()]
      .filter((name) => !name.startsWith('.'))
      .flatMap((name) => filesAt(joinPath(path, name)));
  };
  return languages.flatMap(({ content }) => filesAt(content));
}
