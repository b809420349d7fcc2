import { randomBytes } from 'node:crypto';
import { isFeatureAvailable, restoreCache, saveCache } from '@actions/cache';
import { messageOf } from '../report/errors.ts';
import type { Log } from '../report/log.ts';
import type { SharedCache } from '../system/machine.ts';
import { withoutAnnotations } from './quiet.ts';

/** GitHub's cache, if this runner has one. */
export function actionsCache(log: Log): SharedCache | undefined {
  if (!isFeatureAvailable()) return undefined;
  const attempt = <T>(verb: string, work: () => Promise<T>): Promise<T | void> =>
    withoutAnnotations(work).catch((error: unknown) => log.info(`The cache could not be ${verb}: ${messageOf(error)}`));
  return {
    // Entries cannot be replaced, so each has a key of its own and is found by its prefix.
    restore: async (path, prefix) => Boolean(await attempt('restored', () => restoreCache([path], prefix, [prefix]))),
    save: async (path, prefix) =>
      void (await attempt('saved', () => saveCache([path], prefix + randomBytes(6).toString('hex')))),
  };
}
