import { UserError } from '../../report/errors.ts';
import { git, OFFLINE, parentsOfHead } from '../../repository/git.ts';
import type { Commit, OtherCommits } from '../../repository/other-commits.ts';

/** The commit to compare with: where the checkout's history left `ref`, or `ref` itself if the clone cannot tell. */
export async function findBase(root: string, ref: string, others: OtherCommits): Promise<Commit> {
  const name = /^[\da-f]{40,}$/.test(ref) ? ref.slice(0, 7) : ref;
  const resolve = (revision: string): Promise<string | undefined> =>
    git(root, ...OFFLINE, 'rev-parse', '--verify', '--quiet', `${revision}^{commit}`);
  const id = (await resolve(ref)) ?? (await resolve(`refs/remotes/origin/${ref}`));
  if (id) return { name, from: { id: (await git(root, 'merge-base', id, 'HEAD')) ?? id } };
  const fetch = /^HEAD(\^|~1?)$/.test(ref) ? (await parentsOfHead(root))[0] : ref.replace(/^origin\//, '');
  if (fetch && (await others.remoteUrl())) return { name, from: { fetch } };
  throw new UserError(`since: "${ref}" is not a branch, tag or commit of the repository. Name one that is.`);
}
