import type { Plan } from '../../plan/plan-site.ts';
import { oldText, type OldFile, type OldSite } from '../../repository/old-site.ts';
import { isNumbered } from '../../repository/old-versions.ts';
import { matchExcluded } from '../../sources/exclude.ts';
import { groupBy } from '../../text/group-by.ts';
import { foldersAbove, joinPath, parentOf, within } from '../../text/paths.ts';
import type { Unpublished } from './unpublished.ts';

/** Why a file of an old site is not published, even where we serve nothing. */
export interface Refusal {
  /** An `index` is a search index, feed, sitemap or the like, which holds the text or the name of a refused page. */
  reason: Unpublished['reason'] | 'index' | 'unbuilt';
  /** The file of the repository that is the cause. */
  source?: string;
}

/** Files that gather a whole site, wherever in it they lie. */
const SITE_INDEX =
  /(^|\/)(pagefind\/|(search[-_]?(index|data|doc)|lunr[-_]index|@localSearchIndex)[^/]*\.js(on)?$|search\.json$|print(_page\/index)?\.html$)/i;
/** Files that gather the pages of their folder. */
const FOLDER_INDEX = /(^|\/)(llms[^/]*\.txt|sitemap[^/]*\.xml(\.gz)?|(feed[^/]*|rss|atom|index)\.(xml|json))$/i;
/** How the script that holds a page of a single-page app names its source. */
const CHUNK_SOURCE = /"(?:source|relativePath)":"(?:@site\/)?([^"]+)"/g;

/**
 * The files of an old site that must not come back, each with the reason. It reads that site and changes nothing.
 * The docs' rules hold at the root and in each alias. A numbered version is a record, and gives way only to `exclude`.
 * A version such as `dev` also loses what is withheld, but keeps the pages that were deleted after it was built.
 */
export function refusalsOf(
  { inputs }: Pick<Plan, 'inputs'>,
  old: OldSite,
  unpublished: Unpublished[],
): Map<string, Refusal> {
  const names = [...old.files.keys()];
  if (old.isUnbuilt) return new Map(names.map((name) => [name, { reason: 'unbuilt' }]));
  const scopes = new Set(['latest', ...old.versions.flatMap(({ version, aliases }) => [version, ...aliases])]);
  const scopeOf = (name: string): string => [foldersAbove(name)[0] ?? ''].find((top) => scopes.has(top)) ?? '';
  const refusals = new Map<string, Refusal>(old.templates.map((name) => [name, { reason: 'unbuilt' }]));
  for (const [scope, inside] of groupBy(names, scopeOf)) {
    const files = new Map(inside.map((name) => [within(scope, name) ?? name, old.files.get(name) as OldFile]));
    const isVersion = scope !== 'latest' && old.versions.some(({ version }) => version === scope);
    const holds = { excluded: true, withheld: !isNumbered(scope), deleted: !isNumbered(scope) && !isVersion };
    const applying = unpublished.filter(({ reason }) => holds[reason]);
    for (const [name, refusal] of refusedIn(files, applying)) refusals.set(joinPath(scope, name), refusal);
  }
  const isExcluded = matchExcluded('', inputs.options.exclude);
  for (const name of names) if (isExcluded(name)) refusals.set(name, { reason: 'excluded' });
  for (const [name, { linkTo }] of old.files) {
    const refusal = linkTo === undefined ? undefined : refusals.get(linkTo);
    if (refusal && !refusals.has(name)) refusals.set(name, refusal);
  }
  return refusals;
}

/** The same for one copy of the docs. */
function refusedIn(files: Map<string, OldFile>, unpublished: Unpublished[]): Map<string, Refusal> {
  const refused = new Map<string, Refusal>();
  for (const { served, source, reason } of unpublished)
    for (const name of served.flatMap(withCopies)) if (files.has(name)) refused.set(name, { reason, source });
  const pages = [...refused].filter(([name]) => isHtml(name) && !isRedirect(files.get(name) as OldFile));
  if (pages.length === 0) return refused;

  const inUse = new Set([...files.keys()].filter((name) => isHtml(name) && !refused.has(name)).flatMap(foldersAbove));
  const ownFolders = new Map(
    pages.flatMap(([name, refusal]) =>
      name.endsWith('/index.html') && !inUse.has(parentOf(name)) ? [[parentOf(name), refusal]] : [],
    ),
  );
  const bySource = new Map(
    pages.flatMap(([, refusal]) => endingsOf(refusal.source ?? '').map((end) => [end, refusal])),
  );
  for (const [name, file] of files) {
    if (refused.has(name)) continue;
    const isSiteIndex = SITE_INDEX.test(name);
    const indexed =
      isSiteIndex || FOLDER_INDEX.test(name)
        ? pages.find(([page]) => isSiteIndex || within(parentOf(name), page) !== undefined)
        : undefined;
    const refusal =
      foldersAbove(name)
        .map((folder) => ownFolders.get(folder))
        .find(Boolean) ??
      (indexed && { reason: 'index' as const, source: indexed[1].source }) ??
      (/(^|\/)assets\/.*\.js$/.test(name) ? bySource.get(soleSourceIn(file)) : undefined);
    if (refusal) refused.set(name, refusal);
  }
  return refused;
}

/** A page may also be published as its source. */
function withCopies(name: string): string[] {
  return isHtml(name) ? [name, name.replace(/\.html?$/i, '.md'), `${name}.md`] : [name, `_sources/${name}.txt`];
}

function endingsOf(file: string): string[] {
  return [file, ...foldersAbove(file).map((folder) => file.slice(folder.length + 1))];
}

function soleSourceIn(script: OldFile): string {
  const sources = new Set([...oldText(script).matchAll(CHUNK_SOURCE)].map(([, source = '']) => source));
  return sources.size === 1 ? [...sources].join('') : '\0';
}

export function isHtml(name: string): boolean {
  return /\.html?$/i.test(name);
}

/** Whether a page only sends its reader on. */
export function isRedirect(page: OldFile): boolean {
  return page.size < 4000 && /<meta[^>]+http-equiv=["']?refresh/i.test(oldText(page));
}
