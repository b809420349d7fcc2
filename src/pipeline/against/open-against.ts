import { statSync } from 'node:fs';
import path from 'node:path';
import type { SiteRequest } from '../../plan/site-request.ts';
import { UserError } from '../../report/errors.ts';
import { openOldFolder, type OldSite } from '../../repository/old-site.ts';
import type { Machine } from '../../system/machine.ts';
import { openOldSite } from '../keep/open.ts';

/** The built site that `--against` names: a folder, from where the user stands or from the repository, or else a ref. */
export async function openAgainst(machine: Machine, request: SiteRequest, name: string): Promise<OldSite> {
  const { repo, options } = request.inputs;
  const folder = [path.resolve(name), path.resolve(repo.root, name)].find(
    (candidate) => name !== '' && statSync(candidate, { throwIfNoEntry: false })?.isDirectory(),
  );
  const kept = name === options.keep ? request.kept : undefined;
  const isRef = /^[^\s-][^\s:]*$/.test(name);
  const old = folder
    ? openOldFolder(folder, name)
    : (kept ?? (isRef ? await openOldSite(machine, request, name, '--against') : undefined));
  if (!old)
    throw new UserError(
      `--against: "${name}" is no folder, branch, tag or commit. Name the one that holds the built site, such as "gh-pages".`,
    );
  if (old.isUnbuilt || old.files.size === 0)
    throw new UserError(
      `--against: "${name}" holds ${old.isUnbuilt ? 'sources, and no built site' : 'no files'}. Build the old site with its generator, and name the folder that it writes.`,
    );
  return old;
}
