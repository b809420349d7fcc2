import { UserError } from '../../report/errors.ts';
import { git } from '../../repository/git.ts';
import type { Commit, OtherCommits } from '../../repository/other-commits.ts';

/** The commit to compare with: where the checkout's history left `ref`, or `ref` itself if the clone cannot tell. */
export async function findBase(root: string, ref: string, others: OtherCommits): Promise<Commit> {
  const name = /^[\da-f]{40,}$/.test(ref) ? ref.slice(0, 7) : ref;
  // A partial clone would fetch an unknown id into the checkout, and without the token.
  const resolve = (revision: string): Promise<string | undefined> =>
    git(root, '-c', 'protocol.allow=never', 'rev-parse', '--verify', '--quiet', `${revision}^{commit}`);
  const id = (await resolve(ref)) ?? (await resolve(`refs/remotes/origin/${ref}`));
  if (id) return { name, from: { id: (await git(root, 'merge-base', id, 'HEAD')) ?? id } };
  const fetch = /^HEAD(\^|~1?)$/.test(ref) ? (await parentsOfHead(root))[0] : ref.replace(/^origin\//, '');
  if (fetch && (await others.remoteUrl())) return { name, from: { fetch } };
  throw new UserError(`since: "${ref}" is not a branch, tag or commit of the repository. Name one that is.`);
}

/** A shallow clone hides them from other commands. */
export async function parentsOfHead(root: string): Promise<string[]> {
  const header = (await git(root, 'cat-file', 'commit', 'HEAD'))?.split('\n\n')[0] ?? '';
  return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id = '']) => id);
}
