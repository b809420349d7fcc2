import type { Repository } from '../repository/repository.ts';
import type { Sources } from '../sources/discover.ts';
import { servedFile } from '../text/page-ids.ts';
import { foldersAbove, nameOf, within } from '../text/paths.ts';
import { matchWithheldNotebooks } from './notebook-urls.ts';
import type { Page } from './site-map.ts';

/** A file to publish as it is, by its absolute path. */
export interface FileCopy {
  copyOf: string;
}

/** The repository's files that the site serves as they are. */
export class Assets {
  readonly #pathOf = new Map<string, string>();
  readonly #fileAt = new Map<string, string>();
  readonly #borrowed = new Map<string, FileCopy>();
  readonly #repo: Repository;
  /** The files of the pages, and the folders that hold them. */
  readonly #taken: Set<string>;

  /** Starts with the files of the docs folder. A page wins over a file at the same URL. */
  constructor(repo: Repository, sources: Sources, pages: readonly Page[], formerFolder?: string) {
    this.#repo = repo;
    const served = [...pages, { url: '404.html' }].map(({ url }) => servedFile(url));
    this.#taken = new Set(served.flatMap((file) => [file, ...foldersAbove(file)]));
    const written = pages.filter(({ generated }) => !generated).map(({ file }) => file);
    const isWithheld = matchWithheldNotebooks(sources.pages, written);
    for (const [file, path] of sources.staticFiles) if (!isWithheld(file)) this.publishAt(file, path);
    for (const file of sources.files.filter((name) => !this.has(name) && !isWithheld(name))) {
      const path = (within(sources.docs, file) ?? file).normalize();
      if (!this.#taken.has(path) && !this.#fileAt.has(path)) this.#add(file, path);
    }
    // No redirect can stand for an image or a download, so each has a copy at its old URL.
    for (const [path, file] of formerFolder === undefined ? [] : [...this.#fileAt]) {
      const former = `${formerFolder}/${path}`;
      if (!path.startsWith('_assets/') && !this.#taken.has(former) && !this.#fileAt.has(former))
        this.#add(file, former);
    }
  }

  /** Publishes a file if it is not yet, and returns its path in the site. A past version borrows the checkout's logo. */
  publish(file: string, repo = this.#repo): string {
    if (repo !== this.#repo) {
      this.#borrowed.set(`_assets/_latest/${nameOf(file)}`, { copyOf: repo.absolute(file) });
      return `_assets/_latest/${nameOf(file)}`;
    }
    const known = this.#pathOf.get(file);
    if (known !== undefined) return known;
    // Pages refuses `.git` and `.github` anywhere in a path, and other hosts hide all dotfiles.
    let path = `_assets/${file.normalize().replace(/(^|\/)\./g, '$1_')}`;
    while (this.#fileAt.has(path)) path = path.replace('/', '/_');
    return this.#add(file, path);
  }

  /** Publishes a file at the path that its author gave it, if that is free. */
  publishAt(file: string, path: string): string {
    const holder = this.#fileAt.get(path);
    if (holder === file) return path;
    return holder !== undefined || this.#taken.has(path) || /(^|\/)\.(?!well-known\/)/.test(path)
      ? this.publish(file)
      : this.#add(file, path);
  }

  has(file: string): boolean {
    return this.#pathOf.has(file);
  }

  /** Whether a path of the site is one of these files. */
  serves(path: string): boolean {
    return this.#fileAt.has(path);
  }

  /** The repository path of each file, by its path in the site. */
  sources(): Iterable<[path: string, file: string]> {
    return this.#fileAt;
  }

  /** The repository paths of the files that are published. */
  originals(): string[] {
    return [...this.#pathOf.keys()];
  }

  files(): [string, FileCopy][] {
    return [
      ...[...this.#fileAt].map(([path, file]): [string, FileCopy] => [path, { copyOf: this.#repo.absolute(file) }]),
      ...this.#borrowed,
    ];
  }

  #add(file: string, path: string): string {
    if (!this.#pathOf.has(file)) this.#pathOf.set(file, path);
    this.#fileAt.set(path, file);
    return path;
  }
}
