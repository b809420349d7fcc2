import path from 'node:path';
import { importCandidates, stagedPath } from '../markdown/mdx/import-paths.ts';
import type { Problem } from '../report/problem.ts';
import type { Repository } from '../repository/repository.ts';
import { isMedia } from '../text/file-types.ts';
import { joinPath, parentOf } from '../text/paths.ts';
import type { SiteRequest } from './site-request.ts';
import { rewriteStylesheet } from './stylesheet.ts';

const MODULE = /\.(astro|[cm]?[jt]sx?|mdx)$/i;
const IMPORT = /(?:\bfrom|\bimport)\s*\(?\s*(["'])(\.\.?\/[^"'\n]*)\1/g;

/**
 * Copies the author's stylesheets and modules into the project, with what they import and nothing
 * else. Astro never sees the repository, so its `package.json` or `tsconfig.json` cannot affect it.
 */
export class Staging {
  readonly files = new Map<string, Buffer | string>();
  readonly problems: Problem[] = [];
  readonly #repo: Repository;
  readonly #roots: string[];

  /** `roots` are the folders that a stylesheet's `/absolute` URLs may start from. */
  constructor(repo: Repository, roots: string[]) {
    this.#repo = repo;
    this.#roots = roots;
  }

  /** Returns the specifier that imports the file from the project's root. A past version's pages bring files of their own. */
  add(file: string, repo = this.#repo): string {
    const staged = stagedPath(file);
    if (!this.files.has(staged)) {
      // Set first, so that files that import each other come to an end.
      this.files.set(staged, '');
      this.files.set(staged, this.#prepare(file, repo));
    }
    return `./${staged}`;
  }

  #prepare(file: string, repo: Repository): Buffer | string {
    if (/\.css$/i.test(file)) return this.#prepareStylesheet(file, repo);
    if (/\.json$/i.test(file)) return repo.text(file) ?? '';
    if (!MODULE.test(file)) return repo.bytes(file) ?? '';
    const text = repo.text(file) ?? '';
    for (const [, , specifier = ''] of text.matchAll(IMPORT)) {
      const imported = importCandidates(file, specifier).find((candidate) => repo.isFile(candidate));
      if (imported) this.add(imported, repo);
    }
    return text;
  }

  #prepareStylesheet(file: string, repo: Repository): string {
    return rewriteStylesheet(repo.text(file) ?? '', (url, line, isImport) => {
      const target = (url.startsWith('/') ? this.#roots : [parentOf(file)])
        .map((root) => repo.find(joinPath(root, url)))
        .find((found) => found !== undefined && repo.isFile(found));
      const allowed = isImport ? /\.css$/i : /\.(woff2?|[ot]tf|eot|cur)$/i;
      if (target && (allowed.test(target) || (!isImport && isMedia(target)))) {
        this.add(target, repo);
        return `./${path.posix.relative(`/${parentOf(file)}`, `/${target}`)}`;
      }
      const message = `"${url}" is not ${isImport ? 'a stylesheet' : 'an image or font'} in the repository, so it is left out.`;
      this.problems.push({ code: 'stylesheet', file, line, message });
      if (!isImport) return undefined;
      this.files.set(stagedPath(joinPath(parentOf(file), '.empty.css')), '');
      return './.empty.css';
    });
  }
}

/** A past version has the styles and components of the checkout. */
export function stagingFor({ inputs: { repo, sources }, past }: SiteRequest): Staging {
  return new Staging(past?.current.repo ?? repo, [sources.docs, '', ...sources.staticFolders]);
}
