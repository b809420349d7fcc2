import type { Visibility } from '../../markdown/front-matter/visibility.ts';
import { asBoolean, asList, asRecord } from '../../text/loose-values.ts';
import { collectionOf, withDefaults, type Values } from './defaults.ts';

/** The keys that jekyll-sitemap and the common themes read. */
export function visibilityIn(front: Values): Visibility | undefined {
  const isNoindex = asBoolean(front.noindex) || /\b(noindex|none)\b/i.test(asList(front.robots).join());
  if (isNoindex || asBoolean(front.sitemap) === false) return 'unlisted';
  return asBoolean(front.search_exclude) || asBoolean(front.search) === false ? 'unsearched' : undefined;
}

/** The same keys from `defaults`, and what Just the Docs is told of a whole collection. */
export function configuredVisibility(config: Values, path: string, own: Values): Visibility | undefined {
  const collection = asRecord(asRecord(config.just_the_docs).collections)[collectionOf(config, path)?.name ?? ''];
  return visibilityIn(withDefaults(config, path, own)) ?? visibilityIn(asRecord(collection));
}
