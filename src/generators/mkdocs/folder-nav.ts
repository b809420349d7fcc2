// The navigation of a site with no `nav`: MkDocs' own order, or that of `.pages`, `.nav.yml` or literate-nav.
import picomatch from 'picomatch';
import { readDataFile } from '../../repository/data-file.ts';
import { asBoolean, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf, within } from '../../text/paths.ts';
import type { NavigationRequest } from '../existing-site.ts';
import { readRegExps } from '../shared/patterns.ts';
import type { TocItem } from '../toc.ts';
import { literateFile, readLiterateNav } from './literate-nav.ts';
import { stringsIn, type Config, type Values } from './values.ts';

const INDEX = /^(index|README)\.\w+$/;
const REST = /^\.\.\.(?:\s*\|\s*flat)?(?:\s*\|\s*(?:glob=)?(.+))?$/;

function isPattern(entry: string): boolean {
  return REST.test(entry) || (entry.includes('*') && !entry.includes('://'));
}

function titleOf(name: string): string {
  const words = name.replace(/[-_]/g, ' ');
  return words === words.toLowerCase() ? words.charAt(0).toUpperCase() + words.slice(1) : words;
}

export class FolderNav {
  readonly #config: Config;
  readonly #request: NavigationRequest;
  readonly #files: Map<string, string>;
  readonly #options = new Map<string, Values>();

  constructor(config: Config, request: NavigationRequest) {
    this.#config = config;
    this.#request = request;
    const pages = request.pages.filter(({ path, file }) => file !== literateFile(config, parentOf(path)));
    this.#files = new Map(pages.map(({ path, file }) => [path, file]));
  }

  /** What the folder's own file of a navigation plugin says. */
  optionsOf(folder: string): Values {
    const { repo, docs, plugins } = this.#config;
    const literate = literateFile(this.#config, folder);
    if (literate) return { nav: readLiterateNav(this.#config, literate) };
    const [pages, nav] = [plugins.get('awesome-pages'), plugins.get('awesome-nav')];
    const name = (nav && (asText(nav.filename) ?? '.nav.yml')) ?? (pages && (asText(pages.filename) ?? '.pages'));
    if (!name) return {};
    const file = [this.#request.locale, '']
      .map((locale) => joinPath(docs, locale, folder, name))
      .find((path) => repo.isFile(path));
    if (file && !this.#options.has(file))
      this.#options.set(file, readDataFile(repo, file, this.#request.problems) ?? {});
    return this.#options.get(file ?? '') ?? {};
  }

  items(folder: string): TocItem[] {
    const { nav, arrange } = this.optionsOf(folder);
    return this.read(nav ?? (Array.isArray(arrange) ? [...arrange, '...'] : '...'), folder);
  }

  /** Reads a list of paths, patterns, `label: path` and `label: [entries]`. */
  read(nav: unknown, folder: string): TocItem[] {
    const listed = new Set(stringsIn(nav).map((entry) => joinPath(folder, entry)));
    const convert = (value: unknown): TocItem[] => {
      if (Array.isArray(value)) return value.flatMap(convert);
      if (typeof value === 'string')
        return isPattern(value) ? this.#matching(value, folder, listed) : [this.#entry(value, folder, listed)];
      return Object.entries(asRecord(value)).flatMap(([label, inner]): TocItem[] => {
        if (label === 'glob' || label.trim() === '') return convert(inner);
        if (typeof inner === 'string' && !isPattern(inner)) return [{ ...this.#entry(inner, folder, listed), label }];
        return [{ label, children: convert(inner) }];
      });
    };
    return convert(nav);
  }

  #entry(written: string, folder: string, listed: Set<string>): TocItem {
    if (/^\/(?!\/)/.test(written)) return { link: this.#fromServerRoot(written) };
    if (/^(\/|[a-z][\w+.-]*:)/i.test(written)) return { link: written };
    const path = joinPath(folder, written);
    const file = this.#files.get(path);
    if (file) return { file };
    if (!within(folder, path) || this.#below(path).length === 0) return { link: path };
    const options = this.optionsOf(path);
    const children = (options.nav ?? options.arrange) ? this.items(path) : this.#matching('...', path, listed);
    return { label: asText(options.title) ?? titleOf(nameOf(path)), children };
  }

  /** `/bugs/` starts at the top of the host, and so may lead out of the site. */
  #fromServerRoot(link: string): string {
    const { repo, docs, values } = this.#config;
    const site = URL.parse(asText(values.site_url) ?? '');
    const path = joinPath(link.slice(1).replace(/[?#].*/, ''));
    const isOurs =
      repo.isFile(joinPath(docs, path)) || this.#request.pages.some(({ url }) => path && joinPath(url) === path);
    return isOurs || !site?.host ? link : site.origin + link;
  }

  #below(folder: string): string[] {
    return [...this.#files.keys()].flatMap((path) => within(folder, path) || []);
  }

  #matcher(pattern: string): (name: string) => boolean {
    if (!pattern.startsWith('regex=')) return picomatch(pattern);
    const { repo, file } = this.#config;
    const [regExp] = readRegExps(repo, file, pattern.slice('regex='.length), this.#request.problems);
    return (name) => regExp?.test(name) ?? true;
  }

  /** What a pattern takes of the entries that are not listed: the index, then pages, then folders. */
  #matching(pattern: string, folder: string, listed: Set<string>): TocItem[] {
    const glob = REST.test(pattern) ? (REST.exec(pattern)?.[1] ?? '*') : pattern;
    const isDeep = !glob.startsWith('regex=') && /\/.|\*\*/.test(glob);
    const names = new Set(this.#below(folder).map((path) => (isDeep ? path : path.replace(/\/.*/, '/'))));
    const matches = this.#matcher(glob);
    const rank = (name: string): number => (INDEX.test(name) ? 0 : 1 + Number(name.endsWith('/')));
    const { order, sort } = this.optionsOf(folder);
    const direction = (order ?? asRecord(sort).direction) === 'desc' ? -1 : 1;
    return [...names]
      .filter((name) => matches(name) || matches(joinPath(name)))
      .filter((name) => !listed.has(joinPath(folder, name)))
      .filter((name) => !name.endsWith('/') || asBoolean(this.optionsOf(joinPath(folder, name)).hide) !== true)
      .sort((a, b) => rank(a) - rank(b) || (a < b ? -direction : direction))
      .map((name) => {
        listed.add(joinPath(folder, name));
        return this.#entry(name, folder, listed);
      });
  }
}
