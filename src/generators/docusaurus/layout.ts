// Where each of a site's files stands in our docs folder, and which content it belongs to.
import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { filesBelow } from '../../repository/listing.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { SiteLocale } from '../existing-site.ts';
import { isPageOf, type Content } from './content.ts';

export interface Language extends SiteLocale {
  /** As the configuration has it. */
  name: string;
  /** Its folder of translations. */
  home: string;
}

export interface Layout {
  repo: Repository;
  config: Setting;
  main: Content;
  contents: Content[];
  languages: Language[];
  places: Map<string, string>;
  /** A page's content, and its path in that. */
  sourceOf(file: string): { content: Content; path: string } | undefined;
}

/** The folder of our docs that a version of the main docs stands for. */
export function versionFolder({ version }: Content): string {
  return version && version.name !== 'current' ? `version-${version.name}` : '';
}

export function isMainDocs({ main }: Pick<Layout, 'main'>, { kind, id }: Content): boolean {
  return kind === 'docs' && id === main.id;
}

/** The default first. One whose translations are not in the repository is reported. */
export function readLanguages(repo: Repository, config: Setting, home: string, problems: Problem[]): Language[] {
  const i18n = config.get('i18n');
  const first = i18n.get('defaultLocale').text() ?? 'en';
  const all = [...new Set([first, ...asList(i18n.get('locales').data())])].map((name): Language => {
    const own = i18n.get('localeConfigs', name);
    const folder = name === first ? '' : name;
    return {
      name,
      folder,
      prefix: folder,
      lang: own.get('htmlLang').text() ?? name,
      label: own.get('label').text(),
      dir: own.get('direction').text() === 'rtl' ? 'rtl' : undefined,
      home: joinPath(home, i18n.get('path').text() ?? 'i18n', own.get('path').text() ?? name),
    };
  });
  const absent = all.slice(1).filter((language) => repo.kind(language.home) !== 'folder');
  if (absent.length > 0) {
    const message = `The translations for ${absent.map(({ prefix }) => prefix).join(', ')} are not in the repository, so those languages are not published. Download them before this step.`;
    problems.push({ code: 'unsupported', ...i18n.get('locales').location, message });
  }
  return all.filter((language) => !absent.includes(language));
}

export function layOut(site: Pick<Layout, 'repo' | 'config' | 'main' | 'contents' | 'languages'>): Layout {
  const { repo, main, contents, languages } = site;
  const places = new Map<string, string>();
  const sources = new Map<string, { content: Content; path: string }>();
  // Of two folders, one inside the other, the inner has the page.
  for (const content of contents.toSorted((a, b) => a.folder.length - b.folder.length)) {
    const name = [content.id === 'default' ? content.kind : content.id, versionFolder(content)];
    const place = isMainDocs(site, content)
      ? versionFolder(content)
      : (within(main.folder, content.folder) ?? joinPath(...name));
    const pages = filesBelow(repo, content.folder, (file) => !content.publishes(file)).filter((file) =>
      isPageOf(content, file),
    );
    for (const file of pages) {
      const own = within(content.folder, file) ?? file;
      const path = own.replace(/\.[jt]sx?$/, '.mdx');
      sources.set(file, { content, path });
      if (path !== own || within(main.folder, file) === undefined) places.set(file, joinPath(place, path));
      for (const { folder, home } of languages.slice(1)) {
        const translation = joinPath(home, content.translations, own);
        if (!repo.isFile(translation)) continue;
        sources.set(translation, { content, path });
        places.set(translation, joinPath(folder, place, path));
      }
    }
  }
  return { ...site, places, sourceOf: (file) => sources.get(file) };
}

/** Looks up the labels of one of a language's JSON files. */
export function translator(
  repo: Repository,
  language: Language | undefined,
  name: string,
  problems: Problem[],
): (key: string) => string | undefined {
  const messages = language && messagesOf(repo, language, name, problems);
  return (key) => messages?.get(key);
}

export function messagesOf(
  repo: Repository,
  { home }: Language,
  name: string,
  problems: Problem[],
): Map<string, string> {
  const entries = Object.entries(readDataFile(repo, joinPath(home, `${name}.json`), problems) ?? {});
  return new Map(
    entries.flatMap(([key, entry]) => {
      const message = asText(asRecord(entry).message);
      return message === undefined ? [] : [[key, message]];
    }),
  );
}
