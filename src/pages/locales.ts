import type { Config } from '../options/config-file.ts';
import { isIndex, withoutPageExtension } from '../text/file-types.ts';
import { urlSegment } from '../text/page-ids.ts';

export interface Locale {
  /** The first segment of its URLs. Empty for the language at the root. */
  key: string;
  /** Its folder in the docs. */
  folder: string;
  label: string;
  lang: string;
  dir: 'ltr' | 'rtl';
}

/** The languages of a site, the default first. A site in one language has one, at the root. */
export type Locales = [Locale, ...Locale[]];

const LANGUAGES =
  /^(af|ar|az|be|bg|bn|ca|cs|da|de|el|en|eo|es|et|eu|fa|fi|fil|fr|gl|he|hi|hr|hu|hy|id|it|ja|ka|kk|km|ko|lt|lv|mk|mn|ms|my|nb|nl|nn|no|pl|pt|ro|ru|sk|sl|sq|sr|sv|sw|ta|te|th|tr|uk|ur|uz|vi|zh)([-_](han[st]|latn|cyrl))?([-_]([a-z]{2}|419))?$/i;

/** Also departments, file types or plain words, so an index page alone does not show that they are languages. */
const AMBIGUOUS = /^(it|hr|id|cs|pl|no|ms|my|be|ca|sw|vi)$/i;

const SCRIPTS: [RegExp, string][] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, 'ja'],
  [/\p{sc=Hangul}/u, 'ko'],
  [/\p{sc=Han}/u, 'zh'],
  [/\p{sc=Cyrillic}/u, 'ru'],
];

function describe(folder: string, name: string): Locale {
  const lang = Intl.getCanonicalLocales(name.replaceAll('_', '-'))[0] ?? name;
  const label = lang === 'und' ? 'Original' : (new Intl.DisplayNames([lang], { type: 'language' }).of(lang) ?? lang);
  const dir = /^(ar|fa|he|ur)\b/.test(lang) ? 'rtl' : 'ltr';
  return {
    key: folder && urlSegment(folder),
    folder,
    label: label.charAt(0).toUpperCase() + label.slice(1),
    lang,
    dir,
  };
}

/** `titles` has each page's title by its path in the docs folder. */
export function findLocales(titles: Map<string, string>, config: Config): Locales {
  const byFolder = new Map<string, Set<string>>([['', new Set()]]);
  for (const path of titles.keys()) {
    const [first = '', ...rest] = path.split('/');
    const isLanguage =
      rest.length > 0 &&
      (config.locales
        ? Object.keys(config.locales).some((key) => urlSegment(key) === urlSegment(first))
        : LANGUAGES.test(first));
    const [folder, inside] = isLanguage ? [first, rest.join('/')] : ['', path];
    byFolder.set(
      folder,
      (byFolder.get(folder) ?? new Set<string>()).add(
        isIndex(inside) ? inside.replace(/[^/]*$/, '') : withoutPageExtension(inside),
      ),
    );
  }
  const locales = config.locales ? configured(config.locales, [...byFolder.keys()]) : detected(byFolder, titles);
  const rank = ({ key, lang }: Locale): number =>
    [
      key === urlSegment(config.defaultLocale ?? 'root').replace(/^root$/, ''),
      key === '',
      /^en\b/.test(lang),
      true,
    ].indexOf(true);
  const [first = describe('', 'en'), ...others] = locales.sort((a, b) => rank(a) - rank(b));
  return [first, ...others];
}

function configured(locales: NonNullable<Config['locales']>, folders: string[]): Locale[] {
  return Object.entries(locales).map(([name, { label, lang, dir = 'ltr' }]) => {
    const key = name === 'root' ? '' : urlSegment(name);
    return {
      key,
      folder: folders.find((folder) => folder && urlSegment(folder) === key) ?? key,
      label,
      lang: lang ?? (key ? name : 'en'),
      dir,
    };
  });
}

/** A folder is a language when at least half of its pages have a namesake at the root or in another such folder. */
function detected(byFolder: Map<string, Set<string>>, titles: Map<string, string>): Locale[] {
  const mirrors = (folder: string, other: string): boolean => {
    const own = [...(byFolder.get(folder) ?? [])];
    const telling = own.length > 1 || AMBIGUOUS.test(folder) ? own.filter(Boolean) : own;
    const shared = telling.filter((page) => byFolder.get(other)?.has(page));
    return folder !== other && shared.length > 0 && shared.length * 2 >= telling.length;
  };
  const named = [...byFolder.keys()].filter(Boolean);
  const folders = named.filter(
    (folder) => mirrors(folder, '') || named.some((other) => mirrors(folder, other) || mirrors(other, folder)),
  );
  const locales = folders.map((folder) => describe(folder, folder));
  // An index page beside the language folders is only a way in to them.
  const rootHasPages = [...(byFolder.get('') ?? [])].some(Boolean) || !locales.some(({ lang }) => /^en\b/.test(lang));
  if (!rootHasPages || !folders.some((folder) => mirrors(folder, ''))) return locales;

  const rootTitles = [...titles]
    .filter(([path]) => !folders.includes(path.split('/')[0] ?? ''))
    .map(([, title]) => title)
    .join();
  const guesses = [SCRIPTS.find(([script]) => script.test(rootTitles))?.[1] ?? 'en', 'en', 'und'];
  return [describe('', guesses.find((guess) => !locales.some(({ lang }) => lang === guess)) ?? 'und'), ...locales];
}
