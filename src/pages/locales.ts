import type { SiteLocale } from '../generators/existing-site.ts';
import type { Store } from '../cache/store.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Config } from '../options/config-file.ts';
import { labelsFor, type Labels } from '../starlight/labels.ts';
import { isIndex, withoutPageExtension } from '../text/file-types.ts';
import { directionOf, isAmbiguousLanguage, languageName, languageTag, namesLanguage } from '../text/language-tags.ts';
import { urlSegment } from '../text/page-ids.ts';
import { detectLanguage } from './detect-language.ts';

export interface Locale {
  /** The first segment of its ids. Empty for the language at the root. */
  key: string;
  /** Its folder in the docs. */
  folder: string;
  /** What its URLs start with. */
  prefix: string;
  /** The site's title, where this language has its own. */
  title?: string;
  label: string;
  lang: string;
  dir: 'ltr' | 'rtl';
  labels: Labels;
}

type Language = Omit<Locale, 'labels'>;

/** The languages of a site, the default first. A site in one language has one, at the root. */
export type Locales = [Locale, ...Locale[]];

/** The site's language, where someone has named it. */
export interface NamedLanguage {
  lang: string;
  /** Who did, such as the name of a file. */
  by: string;
}

export interface FoundLocales {
  locales: Locales;
  /** What the language is and why, as a sentence for the log. */
  note: string;
}

/** `pages` are by their path in the docs folder. */
export function findLocales(
  pages: Map<string, ParsedPage>,
  config: Config,
  named?: NamedLanguage,
  declared?: SiteLocale[],
  store?: Store,
): FoundLocales {
  if (declared?.length && !config.locales) return declaredLocales(declared, config, named);
  const byFolder = namesByFolder([...pages.keys()], config);
  const folders = config.locales ? [...byFolder.keys()].filter(Boolean) : mirroringFolders(byFolder);
  const atRoot = [...pages].filter(([path]) => !folders.includes(path.split('/')[0] ?? '')).map(([, page]) => page);
  const detected = named ? undefined : detectLanguage(atRoot, store);
  const rootLang = named?.lang ?? detected ?? 'en';
  const languages = config.locales
    ? configured(config.locales, folders, rootLang)
    : withRoot(byFolder, folders, rootLang);

  const rank = ({ key, lang }: Language): number =>
    [
      key === urlSegment(config.defaultLocale ?? 'root').replace(/^root$/, ''),
      key === '',
      lang === named?.lang,
      /^en\b/.test(lang),
      true,
    ].indexOf(true);
  const [first = describe('', rootLang), ...others] = languages.sort((a, b) => rank(a) - rank(b));

  const reasons: [holds: boolean, reason: string][] = [
    [config.locales !== undefined && (first.key !== '' || first.lang !== rootLang), 'as "config" says'],
    [first.lang === named?.lang, `as ${named?.by} says`],
    [first.key !== '', 'by the name of its folder'],
    [first.lang === detected, 'as detected from the text. Set "lang" if that is wrong'],
  ];
  const reason = reasons.find(([holds]) => holds)?.[1] ?? 'by default. Set "lang" if that is wrong';
  return withLabels([first, ...others], config, reason);
}

/** Those of an existing site. A language that is named applies to its default. */
function declaredLocales(declared: SiteLocale[], config: Config, named: NamedLanguage | undefined): FoundLocales {
  const languages = declared.map(({ folder, prefix, lang, label, dir, title }, index): Language => {
    const found = describe(folder, index === 0 ? (named?.lang ?? lang) : lang);
    return { ...found, prefix, title, label: label ?? found.label, dir: dir ?? found.dir };
  });
  return withLabels(languages, config, `as ${named?.by ?? 'its configuration'} says`);
}

function withLabels(languages: Language[], { labels }: Config, reason: string): FoundLocales {
  const locales = languages.map((language) => ({ ...language, labels: labelsFor(language.lang, labels) })) as Locales;
  const [first, ...others] = locales.map(({ lang }) => lang);
  const translations = others.length > 0 ? ` It has translations in ${others.join(', ')}.` : '';
  return { locales, note: `The site's language is ${first}, ${reason}.${translations}` };
}

function describe(folder: string, name: string): Language {
  const lang = languageTag(name) ?? name;
  const label = lang === 'und' ? 'Original' : languageName(lang);
  const key = folder && urlSegment(folder);
  return { key, prefix: key, folder, label, lang, dir: directionOf(lang) };
}

/** The names of the pages of each folder that may be a language, and of the root. An index goes by its folder. */
function namesByFolder(paths: string[], { locales }: Config): Map<string, Set<string>> {
  const keys = locales && Object.keys(locales).map(urlSegment);
  const byFolder = new Map<string, Set<string>>([['', new Set()]]);
  for (const path of paths) {
    const [first = '', ...rest] = path.split('/');
    const isLanguage = rest.length > 0 && (keys ? keys.includes(urlSegment(first)) : namesLanguage(first));
    const [folder, inside] = isLanguage ? [first, rest.join('/')] : ['', path];
    const name = isIndex(inside) ? inside.replace(/[^/]*$/, '') : withoutPageExtension(inside);
    byFolder.set(folder, (byFolder.get(folder) ?? new Set<string>()).add(name));
  }
  return byFolder;
}

function configured(locales: NonNullable<Config['locales']>, folders: string[], rootLang: string): Language[] {
  return Object.entries(locales).map(([name, { label, lang, dir = 'ltr' }]) => {
    const key = name === 'root' ? '' : urlSegment(name);
    const folder = folders.find((candidate) => urlSegment(candidate) === key) ?? key;
    return { key, prefix: key, folder, label, lang: lang ?? (key ? name : rootLang), dir };
  });
}

/** Whether at least half of a folder's pages have a namesake in another. */
function mirrors(byFolder: Map<string, Set<string>>, folder: string, other: string): boolean {
  const own = [...(byFolder.get(folder) ?? [])];
  const telling = own.length > 1 || isAmbiguousLanguage(folder) ? own.filter(Boolean) : own;
  const shared = telling.filter((page) => byFolder.get(other)?.has(page));
  return folder !== other && shared.length > 0 && shared.length * 2 >= telling.length;
}

/** A folder is a language when it mirrors the root or another such folder. */
function mirroringFolders(byFolder: Map<string, Set<string>>): string[] {
  const named = [...byFolder.keys()].filter(Boolean);
  return named.filter(
    (folder) =>
      mirrors(byFolder, folder, '') ||
      named.some((other) => mirrors(byFolder, folder, other) || mirrors(byFolder, other, folder)),
  );
}

function withRoot(byFolder: Map<string, Set<string>>, folders: string[], rootLang: string): Language[] {
  const languages = folders.map((folder) => describe(folder, folder));
  // An index page beside the language folders is only a way in to them.
  const hasPages = [...(byFolder.get('') ?? [])].some(Boolean) || !languages.some(({ lang }) => /^en\b/.test(lang));
  if (!hasPages || !folders.some((folder) => mirrors(byFolder, folder, ''))) return languages;
  const free = [rootLang, 'en'].find((guess) => !languages.some(({ lang }) => lang === guess));
  return [describe('', free ?? 'und'), ...languages];
}
