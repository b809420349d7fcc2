import { hash } from '../../cache/hash.ts';
import type { Problem } from '../../report/problem.ts';
import { decode, encodingProblem } from '../../repository/decode.ts';
import { foldersBelow } from '../../repository/listing.ts';
import type { Repository } from '../../repository/repository.ts';
import { joinPath } from '../../text/paths.ts';

/** Changes whenever anything that a page could learn about a path does. With a slash at its end, that is a listing. */
export function stateOf(repo: Repository, file: string): string {
  if (file.endsWith('/')) return hash([...repo.list(file.slice(0, -1))]);
  return repo.isFile(file) ? hash(repo.bytes(file)) : (repo.kind(file) ?? 'absent');
}

/** The other files that one page reads. Each is noted, even if it is absent, so that a change to it is seen. */
export class PageFiles {
  readonly states = new Map<string, string>();
  /** Of the files whose encoding was guessed. */
  readonly problems: Problem[] = [];
  readonly #repo: Repository;

  constructor(repo: Repository) {
    this.#repo = repo;
  }

  has(file: string): boolean {
    if (!this.states.has(file)) this.states.set(file, stateOf(this.#repo, file));
    return this.#repo.isFile(file);
  }

  isForbidden(file: string): boolean {
    return !this.has(file) && this.#repo.kind(file) === 'forbidden';
  }

  /** What lies in a folder and down to `depth` levels below it, without dotfiles and `node_modules`. */
  below(top: string, depth: number): string[] {
    const isShown = (name: string): boolean => !name.startsWith('.') && name !== 'node_modules';
    return foldersBelow(this.#repo, top, depth - 1, isShown).flatMap((folder) => {
      this.states.set(`${folder}/`, stateOf(this.#repo, `${folder}/`));
      return [...this.#repo.list(folder).keys()].filter(isShown).map((name) => joinPath(folder, name));
    });
  }

  /** An `encoding` that the author names is believed, if we know it. */
  text(file: string, encoding?: string): string {
    const decoded = decode((this.has(file) && this.#repo.bytes(file)) || Buffer.alloc(0), encoding);
    this.problems.push(...encodingProblem(file, decoded));
    return decoded.text;
  }
}
