import STARLIGHT from '../../node_modules/@astrojs/starlight/dist/translations/index.js';
import ar from './translations/ar.json' with { type: 'json' };
import de from './translations/de.json' with { type: 'json' };
import en from './translations/en.json' with { type: 'json' };
import es from './translations/es.json' with { type: 'json' };
import fr from './translations/fr.json' with { type: 'json' };
import ja from './translations/ja.json' with { type: 'json' };
import ko from './translations/ko.json' with { type: 'json' };
import pt from './translations/pt.json' with { type: 'json' };
import ru from './translations/ru.json' with { type: 'json' };
import zhCN from './translations/zh-CN.json' with { type: 'json' };
import zhTW from './translations/zh-TW.json' with { type: 'json' };

type Dictionary = Record<string, string>;

const OURS: Record<string, typeof en> = { ar, de, en, es, fr, ja, ko, pt, ru, 'zh-CN': zhCN, 'zh-TW': zhTW };
const THEIRS = STARLIGHT as Record<string, Dictionary>;

/** What our keys start with in Starlight's translation system. */
const PREFIX = 'docsAction.';

/** The words that we write and Starlight already translates, with its keys for them. */
const BORROWED = {
  overview: 'tableOfContents.overview',
  note: 'aside.note',
  tip: 'aside.tip',
  caution: 'aside.caution',
  danger: 'aside.danger',
} as const;

export type LabelName = keyof typeof en | keyof typeof BORROWED;

/** The words that we add to a site, in one language. */
export type Labels = Record<LabelName, string>;

/** A user's texts by key: one for all languages, or one for each. */
export type LabelOverrides = Record<string, string | Dictionary>;

export const LABEL_KEYS = [...Object.keys(en).map((name) => PREFIX + name), ...Object.keys(THEIRS.en ?? {})];

export function isLabelName(name: string): name is LabelName {
  return Object.hasOwn(en, name) || Object.hasOwn(BORROWED, name);
}

/** The entry for a language, or else for the nearest one. Chinese goes by its script. */
function forLanguage<T>(entries: Record<string, T>, lang: string): T | undefined {
  const [primary = ''] = lang.toLowerCase().split(/[-_]/);
  const chinese = /^zh.*[-_](hant|tw|hk|mo)\b/i.test(lang) && !/hans/i.test(lang) ? 'zh-tw' : 'zh-cn';
  const wanted = [lang.toLowerCase(), primary === 'zh' ? chinese : primary, primary];
  const byTag = new Map(Object.entries(entries).map(([tag, entry]) => [tag.toLowerCase(), entry]));
  return wanted.map((tag) => byTag.get(tag)).find((entry) => entry !== undefined);
}

/** What Starlight's translation system is given for a language. */
export function translationsFor(lang: string, overrides: LabelOverrides = {}): Dictionary {
  const ours = Object.entries(forLanguage(OURS, lang) ?? en).map(([name, text]) => [PREFIX + name, text]);
  const users = Object.entries(overrides).map(([key, text]) => [
    key,
    typeof text === 'string' ? text : forLanguage(text, lang),
  ]);
  // Starlight finds its own by the exact tag or the first part of it, which for `zh-Hans` finds none.
  const theirs = /^zh[-_]/i.test(lang) && !THEIRS[lang] ? forLanguage(THEIRS, lang) : {};
  return { ...theirs, ...(Object.fromEntries([...ours, ...users.filter(([, text]) => text)]) as Dictionary) };
}

export function labelsFor(lang: string, overrides?: LabelOverrides): Labels {
  const all = { ...THEIRS.en, ...forLanguage(THEIRS, lang), ...translationsFor(lang, overrides) };
  const keys = [...Object.keys(en).map((name) => [name, PREFIX + name]), ...Object.entries(BORROWED)];
  return Object.fromEntries(keys.map(([name, key = '']) => [name, all[key]])) as Labels;
}
