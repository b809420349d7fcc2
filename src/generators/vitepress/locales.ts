import type { Repository } from '../../repository/repository.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { namesLanguage } from '../../text/language-tags.ts';
import { asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { SiteLocale } from '../existing-site.ts';
import { firstKnown } from '../shared/script-config.ts';
import type { Rewrite } from './urls.ts';

export interface Language extends SiteLocale {
  /** A setting as this language has it. */
  get(...path: string[]): Setting;
}

export interface Sources {
  repo: Repository;
  docs: string;
  rewrite: Rewrite;
  ofSite(...path: string[]): Setting;
  /** The further configuration that a folder of the docs may have. */
  ofFolder(folder: string): Setting[];
}

/** The root language first. One that has no folder here is only a link to another site. */
export function readLanguages({ repo, docs, rewrite, ofSite, ofFolder }: Sources): [Language, ...Language[]] {
  const locales = ofSite('locales');
  const folders = [...repo.list(docs)].flatMap(([name, kind]) => (kind === 'folder' ? name : []));
  const read = (key: string, folder: string): Language => {
    const prefix = key === 'root' ? '' : joinPath(key);
    const get = (...path: string[]): Setting => {
      const [first, ...others] = [...ofFolder(folder), locales.get(key), ...ofFolder('')].map((setting) =>
        setting.get(...path),
      );
      return firstKnown(first ?? ofSite(...path), ...others, ofSite(...path));
    };
    const own = (name: string): string | undefined => asText(locales.get(key, name).peek());
    const lang = asText(get('lang').peek());
    const isInherited = prefix !== '' && lang === asText(ofSite('lang').peek());
    return {
      folder,
      prefix,
      lang: (isInherited ? undefined : lang) ?? (prefix || 'en'),
      label: own('label'),
      dir: get('dir').peek() === 'rtl' ? 'rtl' : undefined,
      title: asText(get('title').peek()),
      get,
    };
  };
  const atRoot = folders.find((name) => namesLanguage(name) && rewrite(`${name}/index.md`) === 'index.md');
  const others = locales.keys().filter((key) => folders.includes(joinPath(key)) && joinPath(key) !== atRoot);
  const translations = others.map((key) => read(key, joinPath(key)));
  const rootKey = locales.keys().find((key) => key === 'root' || key === '/');
  // With no language at the root, each has a folder.
  const [first, ...rest] = translations;
  return first && !rootKey && !atRoot ? [first, ...rest] : [read(rootKey ?? 'root', atRoot ?? ''), ...translations];
}
