import { joinPath } from '../text/paths.ts';
import { encodePath } from '../text/url.ts';

/** The repository as its forge knows it. */
export interface Origin {
  name: string;
  description?: string;
  /** Its web page, such as `https://github.com/owner/name`. */
  url?: string;
  /** The branch, tag or commit being built. */
  ref: string;
  /** The branch that "Edit page" opens. Past versions have none. */
  editRef?: string;
  /** The path of the built folder from the top of the repository, when it is not the top. */
  folder?: string;
  /** Lets git fetch from it. */
  token?: string;
}

export type View = 'blob' | 'tree' | 'raw' | 'edit';

const REPOSITORY_TABS =
  /^(actions|archive|branches|commits?|compare|contribute|deployments|discussions|forks?|graphs|issues|labels|milestones?|network|packages|projects|pulls?|pulse|releases|security|settings|stargazers|tags|watchers|wiki)(\/|$)/;

/** The URL of a file or folder on the repository's own site, if it has one. */
export function forgeUrl(origin: Origin, view: View, file: string): string | undefined {
  const ref = view === 'edit' ? origin.editRef : origin.ref;
  if (!origin.url || !ref) return undefined;
  const prefix = origin.url.includes('//gitlab.') ? '/-' : '';
  return `${origin.url}${prefix}/${view}/${encodePath(joinPath(ref, origin.folder ?? '', file))}`;
}

/** Where github.com takes a link that climbs above the root, such as `../../issues`. */
export function climbedUrl(origin: Origin, file: string): string | undefined {
  if (!origin.url) return undefined;
  const fromTop = joinPath(origin.folder ?? '', file);
  if (!fromTop.startsWith('..')) return forgeUrl(origin, 'blob', file);
  // One step short of the repository's page leads nowhere there, and can only have meant its tab.
  const path = REPOSITORY_TABS.test(fromTop.slice(3)) ? `../${fromTop}` : fromTop;
  return new URL(encodePath(path), `${origin.url}/blob/ref/`).href;
}
