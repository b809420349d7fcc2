import { foldersAbove, nameOf } from '../../text/paths.ts';

/** What only the host, or the old site's own pages, ask for. */
const MACHINERY = [
  /(^|\/)\.(?!well-known\/)/,
  /^(CNAME|README\.md|LICENSE(\.\w+)?)$/,
  /(^|\/)(404(\/index)?|search(\/index)?|genindex(\/index)?|py-modindex(\/index)?|print|toc)\.html$/,
  /(^|\/)(search[-_]?(index|data|doc)[^/]*\.js(on)?|lunr-index[^/]*|opensearch\.xml|hashmap\.json|sitemap\.xml\.gz)$/,
  /(^|\/)(_static|_sources|_astro|_next|pagefind|FontAwesome|assets\/images\/social)\//,
  /(^|\/)(favicon[^/]*|apple-touch-icon[^/]*)\.(ico|png|svg)$/,
  /\.(woff2?|[ot]tf|eot|(css|js)\.map|js\.LICENSE\.txt)$/,
  // A bundler's copy, whose name changes with its content.
  /(^|\/)assets\/.*[-.][\da-f]{8,}\.\w+$/,
];

/**
 * Tells the files of an old site that nobody misses once its pages are replaced. `loaded` has the files that its
 * pages load: a script or stylesheet far from those may be a release that other sites use. Without it, none is.
 */
export function matchThemeFiles(loaded?: ReadonlySet<string>): (file: string) => boolean {
  const folders = new Set([...(loaded ?? [])].filter(isCode).flatMap(foldersAbove));
  return (file) =>
    MACHINERY.some((pattern) => pattern.test(file)) ||
    (isCode(file) && (!loaded || loaded.has(file) || foldersAbove(file).some((folder) => folders.has(folder))));
}

function isCode(file: string): boolean {
  return /\.(s?css|m?js)$/i.test(nameOf(file));
}
