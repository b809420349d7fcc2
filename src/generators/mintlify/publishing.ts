// Which files Mintlify serves.
import ignore from 'ignore';
import { filesBelow } from '../../repository/listing.ts';
import type { Repository } from '../../repository/repository.ts';
import { codeTester } from '../../markdown/traversal/outside-code.ts';
import { isMedia } from '../../text/file-types.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';

const NEVER_PAGES = ['README', 'LICENSE', 'CHANGELOG', 'CONTRIBUTING', 'AGENTS', 'CLAUDE'].map((name) => `${name}.md`);

/** What `.mintignore` cannot bring back: snippets, configuration and the manifests of packages. */
const OWN_FILES =
  /^_?snippets\/.*\.mdx?$|(^|\/)(contribute\.md|(docs|mint)\.json)$|^(skill\.md|package(-lock)?\.json|pnpm-lock\.yaml)$/i;

const PAGE = /\.mdx?$/i;

/** Beside media. Scripts, styles and components are built into its pages. */
const SERVED =
  /\.(jfif|pjpeg|pjp|svgz|tiff?|avi|wmv|flv|mkv|aac|wma|pdf|txt|docx?|xlsx?|pptx?|rtf|od[tsp]|[ct]sv|xml|json|ya?ml|woff2?|[to]tf|eot|zip|rar|7z|tar|gz|bz2)$/i;

const IMPORT = /^import\s[^'"]{1,2000}['"]([^'"\n]+\.mdx?)['"]/gim;

/** A `publishes`, and the pages that it lets through. Letter case counts in none of its rules. */
export function readPublished(
  repo: Repository,
  docs: string,
  configFiles: string[],
): { publishes: (file: string) => boolean; pages: string[] } {
  const patterns = (repo.text(joinPath(docs, '.mintignore')) ?? '').split('\n').map((line) => line.trim());
  const ignored = ignore().add([...NEVER_PAGES, ...patterns]);
  const isIgnored = (file: string): boolean => ignored.ignores(within(docs, file) || 'index');
  const markdown = filesBelow(repo, docs, isIgnored).filter((file) => PAGE.test(file));
  const imported = new Set(markdown.flatMap((file) => importsOf(repo, docs, file)));
  const publishes = (file: string): boolean => {
    if (isIgnored(file) || configFiles.includes(file) || OWN_FILES.test(within(docs, file) ?? '')) return false;
    if (PAGE.test(file)) return !imported.has(file.toLowerCase());
    return file.endsWith('/') || isMedia(file) || SERVED.test(file);
  };
  return { publishes, pages: markdown.filter(publishes) };
}

/** Markdown that any file imports is a snippet, wherever it lies. */
function importsOf(repo: Repository, docs: string, file: string): string[] {
  const text = repo.text(file) ?? '';
  const isCode = codeTester(text, false);
  return [...text.matchAll(IMPORT)]
    .filter(({ index }) => !isCode(index))
    .map(([, path = '']) => joinPath(path.startsWith('/') ? docs : parentOf(file), path).toLowerCase());
}
