import type { SiteMap } from '../pages/site-map.ts';
import { count } from '../report/log.ts';
import type { Sources } from '../sources/discover.ts';

/** What was taken over from the project's existing site and what was not, so that a user can decide before switching. */
export function describeTakeover({ generators: [generator], existing }: Sources, map: SiteMap): string[] {
  if (generator === undefined) return [];
  const { configFile, urlOf, navigation, versions = [], notCarried = [] } = existing;
  const kept = [
    urlOf && 'its URLs',
    (navigation ?? urlOf) && 'its navigation',
    map.locales.length > 1 && count(map.locales.length, 'language'),
    versions.length > 1 && count(versions.length, 'version'),
  ].filter((item) => typeof item === 'string');
  const source = configFile ? ` in ${configFile}` : '';
  return [
    `Recognised ${generator}${source}${kept.length > 0 ? `, and followed ${new Intl.ListFormat('en').format(kept)}` : ''}.`,
    ...new Set(notCarried.map(({ what, file, line }) => `Not carried over: ${what} (${file}:${line}).`)),
  ];
}
