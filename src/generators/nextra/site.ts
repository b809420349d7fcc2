import type { Problem } from '../../report/problem.ts';
import { filesBelow } from '../../repository/listing.ts';
import type { Repository } from '../../repository/repository.ts';
import { isPage, withoutPageExtension } from '../../text/file-types.ts';
import { asBoolean, asRecord } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { FoundSite, SitePage } from '../existing-site.ts';
import { dollarsByPlugin, dollarsIn } from '../shared/dollars.ts';
import { readNextApp, urlOfRoute } from '../shared/next-app.ts';
import { bundled, publishedByGlobs } from '../shared/page-globs.ts';
import { visibilityByRobots } from '../shared/robots.ts';
import { routeFinder } from '../shared/routes.ts';
import { findConfigScript } from '../shared/script-config.ts';
import { readNavigation } from './navigation.ts';

const HOMES = ['content', 'src/content', 'pages', 'src/pages', 'app', 'src/app'];

export function readNextra(repo: Repository, folder: string): FoundSite | undefined {
  const file = findConfigScript(repo, folder, 'next.config');
  const text = (file && repo.text(file)) ?? '';
  if (!file || !/['"]nextra['"]/.test(text)) return undefined;
  const docs = HOMES.map((name) => joinPath(folder, name)).find((home) => filesBelow(repo, home).some(isPage));
  if (docs === undefined) return undefined;
  const problems: Problem[] = [];
  const isApp = /(^|\/)app$/.test(docs);
  const route = /contentDirBasePath: *['"]([^'"]*)/.exec(text)?.[1] ?? '';
  // In the app folder, each page is the `page` of its own folder.
  const nameOf = ({ path }: Pick<SitePage, 'path'>): string =>
    isApp ? path.replace(/(^|\/)page\.mdx?$/, '$1index') : withoutPageExtension(path);
  return {
    ...readNextApp(repo, folder, problems),
    docs,
    configFile: file,
    problems,
    publishes: bundled(
      publishedByGlobs(docs, {
        include: [isApp ? '**/page.{md,mdx}' : '**/*.{md,mdx}'],
        exclude: ['**/_*', '**/_*/**'],
      }),
    ),
    // In Nextra 4, front matter is the page's metadata for Next.js.
    visibilityOf(_, { robots, searchable }) {
      if (asRecord(robots).index === false) return 'unlisted';
      return visibilityByRobots(robots) ?? (asBoolean(searchable) === false ? 'unsearched' : undefined);
    },
    settingsFor: dollarsIn(docs, dollarsByPlugin(repo, file)),
    urlOf: (page) => urlOfRoute(page.locale, route, nameOf(page)),
    navigation: (request) => ({ file, folder: docs, ...readNavigation({ repo, docs, nameOf }, request) }),
    links: routeFinder,
  };
}
