import type { Sources } from '../sources/discover.ts';
import { within, type Repository } from '../sources/repository.ts';
import type { SiteFile } from './site.ts';

/** The repository's files that the site serves as they are. */
export class Assets {
  readonly #pathOf = new Map<string, string>();
  readonly #fileAt = new Map<string, string>();
  readonly #repo: Repository;
  readonly #docs: string;
  readonly #isTaken: (path: string) => boolean;

  /** Starts with the files of the docs folder. `isTaken` tells the paths that pages need. */
  constructor(repo: Repository, sources: Pick<Sources, 'docs' | 'files'>, isTaken: (path: string) => boolean) {
    this.#repo = repo;
    this.#docs = sources.docs;
    this.#isTaken = isTaken;
    for (const file of sources.files) {
      const path = (within(this.#docs, file) ?? file).normalize();
      if (!isTaken(path) && !this.#fileAt.has(path)) this.#add(file, path);
    }
  }

  /** Publishes a file if it is not yet, and returns its path in the site. */
  publish(file: string): string {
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
    return holder !== undefined || this.#isTaken(path) || /(^|\/)\.(?!well-known\/)/.test(path) ? this.publish(file) : this.#add(file, path);
  }

  has(file: string): boolean {
    return this.#pathOf.has(file);
  }

  files(): [string, SiteFile][] {
    return [...this.#fileAt].map(([path, file]) => [path, { copyOf: this.#repo.absolute(file) }]);
  }

  #add(file: string, path: string): string {
    if (!this.#pathOf.has(file)) this.#pathOf.set(file, path);
    this.#fileAt.set(path, file);
    return path;
  }
}
