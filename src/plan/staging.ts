import path from 'node:path';
import picomatch from 'picomatch';
import { PageFiles, stateOf } from '../markdown/includes/page-files.ts';
import { importCandidates, stagedPath, withoutLoader } from '../markdown/mdx/import-paths.ts';
import { installedPackage } from '../markdown/mdx/import-source.ts';
import { pathAliases } from '../markdown/mdx/path-aliases.ts';
import type { Problem } from '../report/problem.ts';
import type { Repository } from '../repository/repository.ts';
import { isMedia, isPage } from '../text/file-types.ts';
import { packageOf } from '../template/islands/contract.ts';
import { joinPath, nameOf, parentOf } from '../text/paths.ts';
import type { SiteRequest } from './site-request.ts';
import { rewriteStylesheet } from './stylesheet.ts';

const MODULE = /\.(astro|vue|[cm]?[jt]sx?|mdx|s[ac]ss)$/i;
/** It may match in a comment or a text too, which only stages a file that nothing then uses. */
const IMPORT =
  /(?:\b(?:from|import|require|url)|@(?:use|forward)|\ssrc=)\s*\(?\s*(["'`])([^"'`\n]+)\1|\burl\((\.[^)\s]+)\)/g;

/** The patterns of Vite's `import.meta.glob`: one, or a list. */
const GLOB = /\bimport\.meta\.glob\s*(?:<[^()]*>)?\s*\(\s*((["'`]).*?\2|\[[^]*?["'`],?\s*\])/g;

interface Reach {
  /** For each start of a specifier, the folders that it may mean, beside those of `tsconfig.json`. */
  aliases?: Record<string, string[]>;
  isExcluded?(file: string): boolean;
}

/** Sass looks beside the file first, and for a name with `_` in front. */
function sassCandidates(importer: string, specifier: string): string[] {
  const target = joinPath(parentOf(importer), specifier);
  const stems = [target, joinPath(parentOf(target), `_${nameOf(target)}`), `${target}/index`, `${target}/_index`];
  return /\.(s[ac]ss|vue)$/.test(importer)
    ? stems.flatMap((stem) => ['', '.scss', '.sass', '.css'].map((ending) => stem + ending))
    : [];
}

/** The files that the globs of some code may match. Pages are left out, since a pattern knows nothing of drafts. */
function globbedBy(file: string, code: string, repo: Repository): string[] {
  const filesIn = (folder: string): string[] =>
    [...repo.list(folder)].flatMap(([name, kind]) => {
      const entry = joinPath(folder, name);
      if (kind === 'file') return entry;
      return kind === 'folder' && name !== 'node_modules' && repo.real(entry) === joinPath(repo.real(folder), name)
        ? filesIn(entry)
        : [];
    });
  return [...code.matchAll(GLOB)]
    .flatMap(([, patterns = '']) => patterns.match(/(?<=["'`])\.\.?\/[^"'`]+/g) ?? [])
    .flatMap((pattern) => {
      const { base, glob } = picomatch.scan(pattern);
      const start = joinPath(parentOf(file), base);
      if (!glob) return repo.isFile(start) ? start : [];
      const matches = picomatch(glob);
      return filesIn(start).filter((found) => matches(path.posix.relative(`/${start}`, `/${found}`)));
    })
    .filter((found) => !isPage(found));
}

/**
 * Copies the author's stylesheets and modules into the project, with what they import and nothing
 * else. Astro never sees the repository, so its `package.json` or `tsconfig.json` cannot affect it.
 */
export class Staging {
  readonly files = new Map<string, Buffer | string>();
  /** For each staged file, the staged file that each of its imports means. */
  readonly imports: Record<string, Record<string, string>> = {};
  /** For each staged file that names a package, the repository's file that it comes from. */
  readonly origins: Record<string, string> = {};
  readonly problems: Problem[] = [];
  readonly #repo: Repository;
  readonly #roots: string[];
  readonly #reach: Reach;
  /** The `package.json` of each package that a file names, where it is installed. */
  readonly #manifests = new Set<string>();

  /** `roots` are the folders that a stylesheet's `/absolute` URLs may start from. */
  constructor(repo: Repository, roots: string[], reach: Reach = {}) {
    this.#reach = reach;
    this.#repo = repo;
    this.#roots = roots;
  }

  /** Returns the specifier that imports the file from the project's root. A past version's pages bring files of their own. */
  add(file: string, repo = this.#repo): string {
    const staged = stagedPath(file);
    if (!this.files.has(staged) && !this.#reach.isExcluded?.(file)) {
      // Set first, so that files that import each other come to an end.
      this.files.set(staged, '');
      this.files.set(staged, this.#prepare(file, repo));
    }
    return `./${staged}`;
  }

  /** Stages what `code` imports. It stands at `staged`, and was written in `file`. */
  follow(file: string, code: string, staged: string, repo = this.#repo): void {
    const files = new PageFiles(repo);
    let aliases: Reach['aliases'];
    for (const matched of globbedBy(file, code, repo)) this.add(matched, repo);
    for (const [, , quoted, bare = ''] of code.matchAll(IMPORT)) {
      const written = quoted ?? bare;
      const specifier = withoutLoader(written);
      if (!specifier.startsWith('.'))
        aliases ??= { '/repo/': [''], ...Object.fromEntries(pathAliases(file, files)), ...this.#reach.aliases };
      const imported = [...importCandidates(file, specifier, aliases), ...sassCandidates(file, specifier)].find(
        (candidate) => repo.isFile(candidate),
      );
      if (imported) {
        this.add(imported, repo);
        (this.imports[staged] ??= {})[written] = stagedPath(imported) + (/\?\w+$/.exec(specifier)?.[0] ?? '');
      } else if (/^[\w@]/.test(specifier)) {
        this.origins[staged] = file;
        this.#manifests.add(installedPackage(packageOf(specifier), file, files) ?? '');
      }
    }
  }

  /** Changes when a package that a staged file names is installed, or is another. */
  packages(): string[] {
    return [...this.#manifests].map((manifest) => stateOf(this.#repo, manifest));
  }

  #prepare(file: string, repo: Repository): Buffer | string {
    if (/\.json$/i.test(file)) return repo.text(file) ?? '';
    const isCss = /\.css$/i.test(file);
    if (!isCss && !MODULE.test(file)) return repo.bytes(file) ?? '';
    const text = repo.text(file) ?? '';
    // In a CSS module, one class may be composed of another file's.
    this.follow(file, isCss ? (text.match(/\bcomposes:.*/g)?.join('\n') ?? '') : text, stagedPath(file), repo);
    return isCss ? this.#prepareStylesheet(file, repo) : text;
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
