import { hash } from '../../cache/hash.ts';
import type { Problem } from '../../report/problem.ts';
import { decode, encodingProblem } from '../../repository/decode.ts';
import type { Repository } from '../../repository/repository.ts';

/** Changes whenever anything that a page could learn about a path does. */
export function stateOf(repo: Repository, file: string): string {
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

  text(file: string): string {
    const decoded = decode((this.has(file) && this.#repo.bytes(file)) || Buffer.alloc(0));
    this.problems.push(...encodingProblem(file, decoded));
    return decoded.text;
  }
}
