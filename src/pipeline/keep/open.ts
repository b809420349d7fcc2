import path from 'node:path';
import { hash } from '../../cache/hash.ts';
import type { SiteRequest } from '../../plan/site-request.ts';
import { UserError } from '../../report/errors.ts';
import { findOldRef, holdsOldRef, openOldRef } from '../../repository/old-site-ref.ts';
import type { OldSite } from '../../repository/old-site.ts';
import { makeScratch } from '../../system/lifetime.ts';
import type { Machine } from '../../system/machine.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';

/** The request with the branch that `keep` names, ready to be planned. */
export async function withKept({ machine }: BuildTools, request: SiteRequest): Promise<SiteRequest> {
  const { keep } = request.inputs.options;
  if (keep === undefined || keep === 'none' || request.kept) return request;
  const kept = await machine.log.stage(`Read ${keep}`, () => openOldSite(machine, request, keep, 'keep'));
  if (!kept)
    throw new UserError(
      `keep: "${keep}" is not a branch, tag or commit of the repository. Name the branch that holds the built site, or remove "keep".`,
    );
  return { ...request, kept };
}

/**
 * The site that a ref holds, if there is such a ref. `input` is the option that errors name.
 * Its files have a cache of their own, which is saved only when the ref has moved.
 */
export async function openOldSite(
  { cacheDir, tempDir, sharedCache }: Machine,
  { inputs: { repo, options }, origin }: SiteRequest,
  name: string,
  input: string,
): Promise<OldSite | undefined> {
  const source = { root: repo.root, origin, input, tempDir };
  const ref = await findOldRef(source, name);
  if (!ref) return undefined;
  if (!options.cache) return openOldRef(source, ref, makeScratch(tempDir));
  const folder = path.join(cacheDir, 'kept', hash(repo.root, name));
  const prefix = `docs-action-kept-${ref.id}-`;
  const shared = 'fetch' in ref.from && !holdsOldRef(ref, folder) ? sharedCache : undefined;
  const isRestored = (await shared?.restore(folder, prefix)) && holdsOldRef(ref, folder);
  const site = await openOldRef(source, ref, folder);
  if (!isRestored) await shared?.save(folder, prefix);
  return site;
}
