import { asRecord, asText } from '../../text/loose-values.ts';
import type { ExistingSite } from '../existing-site.ts';
import type { Config } from './values.ts';

/** The aliases that the configuration names, if mike publishes the site. */
export function mikeAliases({ values, plugins }: Config): ExistingSite['aliases'] {
  const version = asRecord(asRecord(values.extra).version);
  if (version.provider !== 'mike' && !plugins.has('mike')) return undefined;
  // Material takes its defaults for patterns, so only a plain one is a name.
  const names = [version.default, plugins.get('mike')?.canonical_version].flat().flatMap((name) => asText(name) ?? []);
  return { names: names.filter((name) => /^[\w-]+$/.test(name)), branch: asText(values.remote_branch) ?? 'gh-pages' };
}
