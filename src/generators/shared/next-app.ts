// What the generators that are built on Next.js have in common.
import type { Problem } from '../../report/problem.ts';
import { filesBelow } from '../../repository/listing.ts';
import type { Repository } from '../../repository/repository.ts';
import { readScript } from '../../interpreter/read-script.ts';
import { asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import { codePageProblems } from './code-pages.ts';
import type { FoundSite } from '../existing-site.ts';
import { expandRedirect } from './redirect-tables.ts';
import { findConfigScript, WRAPPERS } from './script-config.ts';

/** A route of its own: `pages/x.tsx` or `app/x/page.tsx`, and not one that serves the docs or an API. */
const REACT_PAGE =
  /^(pages\/(?!api\/)([^_[]*\/)?[^_[/]+|app\/(?!api\/)(\[lang\]\/|\[locale\]\/)?([^_[]*\/)?page)\.[jt]sx$/;

/** The parts of a site that its Next.js project in `folder` gives. */
export function readNextApp(
  repo: Repository,
  folder: string,
  problems: Problem[],
): Pick<FoundSite, 'servedFolders' | 'redirects' | 'notCarried'> {
  const file = findConfigScript(repo, folder, 'next.config');
  const pages = ['', 'src'].flatMap((source) => {
    const top = joinPath(folder, source);
    const files = ['pages', 'app'].flatMap((name) => filesBelow(repo, joinPath(top, name)));
    return files.filter((page) => REACT_PAGE.test(page.slice(top ? top.length + 1 : 0)));
  });
  problems.push(...codePageProblems('React', pages));
  return {
    servedFolders: [joinPath(folder, 'public')],
    notCarried: file ? [{ file, line: 1, what: "the app's layout, components and server code" }] : [],
    redirects(sitePages, found) {
      const config = file === undefined ? undefined : readScript(repo, file, found, { wrappers: WRAPPERS });
      if (config?.get('redirects').kind !== 'function') return [];
      return config
        .get('redirects')
        .call()
        .items()
        .flatMap((entry) => {
          const [source, destination] = ['source', 'destination'].map((key) => asText(entry.get(key).data()));
          return source && destination && entry.get('has').kind === 'absent'
            ? expandRedirect(source, destination, entry.location, sitePages)
            : [];
        });
    },
  };
}

/** The URL of a route. A folder in brackets only groups files. */
export function urlOfRoute(...parts: string[]): string {
  const route = joinPath(...parts)
    .replace(/(^|\/)index$/, '')
    .split('/')
    .filter((name) => !/^\(.*\)$/.test(name))
    .join('/');
  return route && `${route}/`;
}
