import { UserError } from '../../report/errors.ts';
import { git } from '../../repository/git.ts';
import type { Origin } from '../../repository/origin.ts';
import { OtherCommits, type Commit } from '../../repository/other-commits.ts';
import { isGlob, refOf, type Ref } from './select.ts';

/** Tags before branches. The remote is asked only if the checkout may lack one of `entries`. */
export async function listRefs(root: string, origin: Origin, entries: string[]): Promise<Ref[]> {
  const kinds = ['refs/tags', 'refs/heads', 'refs/remotes/origin'];
  const listing = await git(root, 'for-each-ref', '--format=%(objectname)\t%(refname)', ...kinds);
  if (listing === undefined)
    throw new UserError(
      'versions: the docs are not in a git repository, or git is not installed. In a workflow, actions/checkout needs git 2.18 or later to make one.',
    );
  const local = parseRefs(listing, false);
  const isShallow = (await git(root, 'rev-parse', '--is-shallow-repository')) === 'true';
  const isComplete = entries
    .map(refOf)
    .every((name) => (isGlob(name) ? !isShallow && local.some(isTag) : local.some((ref) => ref.name === name)));
  const remote = isComplete ? [] : parseRefs(await new OtherCommits(root, origin, 'versions').listRemote(), true);
  return [...local, ...remote].sort((a, b) => Number(isTag(b)) - Number(isTag(a)));
}

export function commitOf({ name, full, id, isRemote }: Ref): Commit {
  return { name, from: isRemote ? { fetch: full } : { id } };
}

function isTag({ full }: Ref): boolean {
  return full.startsWith('refs/tags/');
}

function parseRefs(listing: string, isRemote: boolean): Ref[] {
  return [...listing.matchAll(/^(\w+)\t(refs\/(?:tags|heads|remotes\/origin)\/(\S+))/gm)].map(
    ([, id = '', full = '', name = '']) => ({ name, full, id, isRemote }),
  );
}
