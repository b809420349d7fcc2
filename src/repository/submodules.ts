import { joinPath, within } from '../text/paths.ts';
import { forgeUrl, type Origin, type View } from './origin.ts';
import type { Repository } from './repository.ts';

/** An entry of a `.gitmodules` whose folder exists. */
export interface Submodule {
  path: string;
  url?: string;
  branch?: string;
  isCheckedOut: boolean;
  /** Where it is declared. */
  file: string;
  line: number;
}

/** The submodules of a repository and of its submodules, each after the one that holds it. */
export function readSubmodules(repo: Repository, root = ''): Submodule[] {
  const file = joinPath(root, '.gitmodules');
  let nextLine = 1;
  return (repo.text(file) ?? '').split(/^(?=[ \t]*\[)/m).flatMap((section) => {
    const line = nextLine;
    nextLine += section.split('\n').length - 1;
    const path = joinPath(root, valueIn(section, 'path') ?? '');
    if (!within(root, path) || repo.kind(path) !== 'folder' || repo.real(path) !== path) return [];
    const isCheckedOut = [...repo.list(path).keys()].some((name) => name !== '.git');
    const submodule = { path, url: valueIn(section, 'url'), branch: valueIn(section, 'branch'), isCheckedOut };
    return [{ ...submodule, file, line }, ...readSubmodules(repo, path)];
  });
}

function valueIn(section: string, key: string): string | undefined {
  const [, quoted, bare] = new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*(?:"(.*?)"|([^#;\\n]*))`, 'im').exec(section) ?? [];
  return (quoted ?? bare)?.trim() || undefined;
}

/** The innermost submodule that holds a file. */
export function submoduleOf(submodules: Submodule[], file: string): Submodule | undefined {
  return submodules.findLast(({ path }) => within(path, file));
}

/** The URL of a file on the site of the repository that holds it, which may be a submodule's. */
export function sourceUrl(origin: Origin, submodules: Submodule[], view: View, file: string): string | undefined {
  const submodule = submoduleOf(submodules, file);
  if (!submodule) return forgeUrl(origin, view, file);
  const branch = submodule.branch === '.' ? origin.editRef : submodule.branch;
  const holders = submodules.filter(({ path }) => within(path, file));
  const url = holders.reduce((outer, holder) => webUrl(holder.url ?? '', outer), origin.url);
  const own = { name: submodule.path, url, ref: branch ?? 'HEAD', editRef: branch };
  // The editor needs a branch. The file's own page has a button that opens it.
  return forgeUrl(own, view === 'edit' && !branch ? 'blob' : view, within(submodule.path, file) ?? '');
}

/** The web page of a remote, without any credentials. */
function webUrl(remote: string, outer: string | undefined): string | undefined {
  const absolute = /^\.\.?\//.test(remote) && outer ? new URL(remote, `${outer}/`).href : remote;
  const [, scheme, host, port = '', path] =
    /^(?:(https?|ssh|git):\/\/)?(?:[^/]*@)?(\w[\w.-]*\.\w+)(:\d+(?=\/))?[:/]([\w./-]+?)(?:\.git)?\/?$/.exec(absolute) ??
    [];
  if (!host) return undefined;
  return scheme?.startsWith('http') ? `${scheme}://${host}${port}/${path}` : `https://${host}/${path}`;
}
