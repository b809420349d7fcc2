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
    ...analyticsNotes(existing.identity.googleTag),
  ];
}

/** Tracking readers is the user's choice to make again. */
function analyticsNotes(id: string | undefined): string[] {
  if (!id || !/^G-[A-Z\d]+$/.test(id)) return [];
  const head = [
    { tag: 'script', attrs: { async: true, src: `https://www.googletagmanager.com/gtag/js?id=${id}` } },
    {
      tag: 'script',
      content: `window.dataLayer=window.dataLayer||[];function gtag(){dataLayer.push(arguments)}gtag('js',new Date());gtag('config','${id}')`,
    },
  ];
  return [
    `Google Analytics is off. To turn it on, put this in the file of the "config" input: ${JSON.stringify({ head })}`,
  ];
}
