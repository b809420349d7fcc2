import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import path from 'node:path';
import type { Problem } from '../report/problem.ts';
import { relativePath } from '../system/files.ts';
import { isAboveRoot, joinPath, nameOf, parentOf } from '../text/paths.ts';
import { decode, encodingProblem } from './decode.ts';

/** `forbidden` is `.git`, a `.env` file, or a symbolic link to one of them or out of the repository. */
export type EntryKind = 'file' | 'folder' | 'forbidden';

const SECRET = /(^|[\\/])(\.git|\.env(\.(?!(example|sample|template)$)[^\\/]*)?|\.envrc)([\\/]|$)/i;

/**
 * The author's files, by `/`-separated paths from the root. Every read goes through here, which is
 * what keeps secrets and the rest of the machine out of the site. Listings are remembered, and
 * letter case counts on every platform.
 */
export class Repository {
  readonly root: string;
  /** Of the files that `text` had to guess the encoding of. */
  readonly problems: Problem[] = [];
  readonly #listings = new Map<string, Map<string, EntryKind>>();
  readonly #foldedNames = new Map<string, Map<string, string[]>>();
  readonly #realPaths = new Map<string, string>();
  /** The listed entries that are no symbolic links. */
  readonly #plain = new Set<string>();
  readonly #used = new Set<string>();
  readonly #now = Date.now();
  #nextChange = Infinity;

  constructor(root: string) {
    this.root = realpathSync(root);
  }

  /** The repository path for one that a user typed in an option. */
  pathOf(typed: string): string {
    const slashed = typed.replaceAll('\\', '/');
    const fromRoot = joinPath(slashed);
    if (!path.isAbsolute(slashed)) return this.find(fromRoot) ?? fromRoot;
    const real = tryOr(() => realpathSync(slashed), slashed);
    const relative = relativePath(this.root, real);
    return isAboveRoot(relative) && this.kind(fromRoot) ? fromRoot : relative;
  }

  kind(file: string): EntryKind | undefined {
    if (file === '') return 'folder';
    if (isAboveRoot(file) || SECRET.test(file)) return 'forbidden';
    const parent = this.kind(parentOf(file));
    if (parent === 'folder') return this.list(parentOf(file)).get(nameOf(file));
    return parent === 'forbidden' ? parent : undefined;
  }

  isFile(file: string): boolean {
    return this.kind(file) === 'file';
  }

  /** The entries of a folder, sorted by name. */
  list(folder: string): Map<string, EntryKind> {
    let listing = this.#listings.get(folder);
    if (listing) return listing;
    listing = new Map();
    const entries = this.kind(folder) === 'folder' ? readdirSync(this.absolute(folder), { withFileTypes: true }) : [];
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const kind = this.#classify(folder, entry);
      if (kind) listing.set(entry.name, kind);
    }
    this.#listings.set(folder, listing);
    return listing;
  }

  /** The real spelling of a path, however its accents are composed and, if asked, whatever its case. */
  find(file: string, ignoreCase = false): string | undefined {
    if (this.kind(file)) return file;
    const parent = this.find(parentOf(file), ignoreCase);
    if (parent === undefined) return undefined;
    const wanted = nameOf(file).normalize();
    const names = this.#folded(parent).get(wanted.toLowerCase()) ?? [];
    const name = names.find((item) => item.normalize() === wanted) ?? (ignoreCase ? names[0] : undefined);
    return name === undefined ? undefined : joinPath(parent, name);
  }

  /** The files that were read or copied so far. */
  filesUsed(): string[] {
    return [...this.#used].filter((file) => this.isFile(file));
  }

  /** The folders whose entries were looked at so far. */
  foldersListed(): string[] {
    return [...this.#listings.keys()];
  }

  /** Whether a time has come. Whatever depends on the clock asks here, so that no cache outlives the answer. */
  hasArrived(time: Date): boolean {
    const isPast = time.getTime() <= this.#now;
    if (time.getTime() > this.#now) this.#nextChange = Math.min(this.#nextChange, time.getTime());
    return isPast;
  }

  /** The first time at which `hasArrived` would answer otherwise. */
  get nextChange(): number {
    return this.#nextChange;
  }

  markUsed(file: string): void {
    this.#used.add(file);
  }

  absolute(file: string): string {
    this.markUsed(file);
    return path.join(this.root, file);
  }

  /** Where a path leads once symbolic links are followed. */
  real(file: string): string {
    this.markUsed(file);
    const real =
      this.#realPaths.get(file) ??
      (this.#plain.has(file)
        ? joinPath(this.real(parentOf(file)), nameOf(file))
        : relativePath(this.root, realpathSync(this.absolute(file))));
    this.#realPaths.set(file, real);
    return real;
  }

  size(file: string): number {
    return statSync(this.absolute(file)).size;
  }

  bytes(file: string): Buffer | undefined {
    return this.isFile(file) ? readFileSync(this.absolute(file)) : undefined;
  }

  text(file: string): string | undefined {
    const bytes = this.bytes(file);
    if (!bytes) return undefined;
    const decoded = decode(bytes);
    this.problems.push(...encodingProblem(file, decoded));
    return decoded.text;
  }

  #folded(folder: string): Map<string, string[]> {
    let names = this.#foldedNames.get(folder);
    if (names) return names;
    names = new Map();
    for (const name of this.list(folder).keys()) {
      const folded = name.normalize().toLowerCase();
      names.set(folded, [...(names.get(folded) ?? []), name]);
    }
    this.#foldedNames.set(folder, names);
    return names;
  }

  #classify(folder: string, entry: Dirent): EntryKind | undefined {
    if (SECRET.test(entry.name)) return 'forbidden';
    if (!entry.isSymbolicLink()) {
      this.#plain.add(joinPath(folder, entry.name));
      return kindOf(entry);
    }
    const target = tryOr(() => this.real(joinPath(folder, entry.name)), undefined);
    if (target === undefined) return undefined;
    if (isAboveRoot(target) || SECRET.test(target)) return 'forbidden';
    return kindOf(statSync(this.absolute(target)));
  }
}

function kindOf(entry: Pick<Dirent, 'isDirectory' | 'isFile'>): EntryKind | undefined {
  if (entry.isDirectory()) return 'folder';
  return entry.isFile() ? 'file' : undefined;
}

function tryOr<T, U>(attempt: () => T, fallback: U): T | U {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
