import type { Repository } from '../../repository/repository.ts';
import { isNotebook, isPage } from '../../text/file-types.ts';
import { groupBy } from '../../text/group-by.ts';
import { foldersAbove, nameOf, parentOf, within, withoutExtension } from '../../text/paths.ts';
import { hasFrontMatter } from './front-matter.ts';
import { readGlobList } from './globs.ts';
import type { Language, Languages } from './languages.ts';
import { filesOf, type Mount } from './mounts.ts';

/** A file of the content, as Hugo sees it. */
export interface Entry {
  file: string;
  /** In its language's content, and without the language in its name. */
  path: string;
  language: Language;
  /** A `leaf` is an `index` page, and a `branch` an `_index` page. */
  role: 'single' | 'leaf' | 'branch' | 'resource';
}

const SUFFIXED = /^(.*[^/])\.([\w-]+)(\.\w+)$/;
const OTHER_MARKUP = /\.(ad|adoc|asciidoc|org|pandoc|pdc|rst)$/i;

/** A page's path without its extension. A bundle goes by its folder. */
export const keyOf = ({ path, role }: Entry): string => (role === 'single' ? withoutExtension(path) : parentOf(path));

/** The paths above one, the nearest first, down to the root. */
export const keysAbove = (path: string): string[] => (path === '' ? [] : [...foldersAbove(path).reverse(), '']);

/** The one tree that Hugo makes of all content mounts. What it ignores, or what another file hides, is not in it. */
export class Content {
  readonly entries: Entry[];
  /** The further places of files that are mounted more than once in a language. */
  readonly repeats: Entry[] = [];
  readonly #byFile = new Map<string, Entry>();
  readonly #byPath = new Map<string, Entry>();
  readonly #sources: string[];
  readonly #pages: Map<string, Entry[]>;

  constructor(repo: Repository, mounts: Mount[], languages: Languages, ignored: RegExp[]) {
    // The patterns are matched against absolute paths.
    const skips = (file: string): boolean =>
      /^[.#]|~$/.test(nameOf(file)) || ignored.some((pattern) => pattern.test(`/${file}`));
    const found = mounts
      .filter(({ component }) => component === 'content')
      .flatMap((mount) => {
        const isFor = readGlobList(mount.languages);
        const holder = languages.find(({ key }) => isFor?.(key));
        if (!holder) return [];
        return filesOf(repo, mount, skips)
          .filter(({ isAdmitted }) => isAdmitted)
          .map(({ file, path }) => ({
            ...describe(repo, languages, holder, file, path),
            isAtHome: holder.content === mount.source,
          }));
      });
    const visible = found.filter((entry) => {
      if (!this.at(entry.path, entry.language)) this.#byPath.set(`${entry.language.key}/${entry.path}`, entry);
      return this.at(entry.path, entry.language) === entry;
    });
    // A language's own folder may be mounted again for another language, to fill its gaps.
    for (const entry of visible.toSorted((a, b) => Number(b.isAtHome) - Number(a.isAtHome))) {
      const first = this.#byFile.get(entry.file);
      if (!first) this.#byFile.set(entry.file, entry);
      else if (first.language === entry.language && first.path !== entry.path && !entry.isAtHome)
        this.repeats.push(entry);
    }
    // A mount that picks a few files from the whole repository says nothing of the others.
    this.#sources = mounts
      .filter(({ component, source }) => component === 'content' && within(source, languages[0].content) === undefined)
      .map(({ source }) => source);
    this.entries = [...this.#byFile.values()].filter(({ language }) => !language.isDisabled);
    this.#pages = groupBy(
      this.entries.filter(({ role }) => role !== 'resource'),
      keyOf,
    );
  }

  /** Whether a mount holds a file, even one that it leaves out. */
  isMounted(file: string): boolean {
    return this.#sources.some((source) => within(source, file) !== undefined);
  }

  entryOf(file: string): Entry | undefined {
    return this.#byFile.get(file);
  }

  at(path: string, language: Language): Entry | undefined {
    return this.#byPath.get(`${language.key}/${path}`);
  }

  /** The page with a key, in each language that has it. */
  pagesAt(key: string): Entry[] {
    return this.#pages.get(key) ?? [];
  }

  /** The leaf bundle that a page is only a resource of. */
  bundleAround(page: Entry): Entry | undefined {
    return keysAbove(keyOf(page))
      .map((key) => this.pagesAt(key))
      .filter((pages) => !pages.some(({ role }) => role === 'branch'))
      .flat()
      .findLast(({ role }) => role === 'leaf');
  }
}

function describe(repo: Repository, languages: Languages, holder: Language, file: string, written: string): Entry {
  const [, stem, suffix = '', extension] = SUFFIXED.exec(written) ?? [];
  const named = languages.find(({ key }) => key === suffix.toLowerCase());
  const isContent =
    (isPage(written) && !isNotebook(written)) ||
    OTHER_MARKUP.test(written) ||
    (/\.html?$/i.test(written) && hasFrontMatter(repo.text(file) ?? ''));
  const path = named && (isContent || isPage(written)) ? `${stem}${extension}` : written;
  const name = withoutExtension(nameOf(path)).toLowerCase();
  // As a leaf, the home page would be the only page. Hugo warns that this is a mistake, and no way to withhold.
  const index = path.includes('/') ? 'leaf' : 'branch';
  const other = name === '_index' ? 'branch' : 'single';
  const role = name === 'index' ? index : other;
  return { file, path, language: named ?? holder, role: isContent ? role : 'resource' };
}
