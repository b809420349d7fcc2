import { isListed } from '../../markdown/front-matter/visibility.ts';
import { isNotFound, type Destination } from '../../pages/site-map.ts';
import type { Plan } from '../../plan/plan-site.ts';
import { UserError } from '../../report/errors.ts';
import { findOldRef, readOldFile } from '../../repository/old-site-ref.ts';
import {
  isFolderName,
  isNumbered,
  parseOldVersions,
  VERSIONS_FILE,
  type OldVersion,
} from '../../repository/old-versions.ts';
import { redirectFile } from '../../site/redirects.ts';
import { underFolder, type Site, type SiteFile } from '../../site/site.ts';
import { sitemapFiles } from '../../site/sitemap.ts';
import { isServable, servedFile } from '../../text/page-ids.ts';
import { encodePath, pageHref } from '../../text/url.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';

/** The alias that the pickers of old versions take for the newest. */
export const LATEST = 'latest';

/** Programs ask for these, and follow no page that redirects. */
const DATA = /^(objects\.inv|llms(-full)?\.txt|([^/]+\/)*(feed[^/]*|rss|atom)\.(xml|json))$/;

/** The folders, such as `latest`, under which the old site served the docs that are now at the root. */
export async function findAliases(tools: BuildTools, plan: Plan): Promise<string[]> {
  const configured = plan.inputs.sources.existing.aliases;
  const versions = plan.kept?.versions ?? (configured ? await publishedVersions(tools, plan, configured.branch) : []);
  if (!configured && versions.length === 0) return [];
  const names = [LATEST, ...(configured?.names ?? []), ...versions.flatMap(({ aliases }) => aliases)];
  return [...new Set(names)].filter((name) => isFolderName(name) && isServable(name) && !isNumbered(name));
}

/** Nobody asked for the branch to be read, so a failure is no error. */
async function publishedVersions({ machine, store }: BuildTools, plan: Plan, branch: string): Promise<OldVersion[]> {
  const source = { root: plan.inputs.repo.root, origin: plan.origin, input: branch, tempDir: machine.tempDir };
  try {
    const ref = await findOldRef(source, branch);
    if (!ref) return [];
    return parseOldVersions(await store.remember(`aliases:${ref.id}`, () => readOldFile(source, ref, VERSIONS_FILE)));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    machine.log.info(`Aliases that only ${VERSIONS_FILE} names are not served. ${error.message}`);
    return [];
  }
}

/** Under each alias, a redirect for every page and redirect of ours. `site` is the checkout's. */
export function aliasFiles(plan: Plan, site: Site, aliases: string[]): [string, SiteFile | string][] {
  if (aliases.length === 0) return [];
  const { map, address } = plan;
  const pages = map.pages.filter((page) => !isNotFound(page));
  const destinations: [string, Destination][] = [
    ...pages.map((page): [string, Destination] => [servedFile(page.url), { page }]),
    ...[...map.redirects].map(([file, page]): [string, Destination] => [file, { page }]),
    ...map.forwards,
  ];
  const shared: [string, SiteFile | string][] = [
    ...destinations.map(([file, to]): [string, string] => [file, redirectFile(address, file, to)]),
    ...[...site].filter(([name]) => DATA.test(name)),
  ];
  return aliases.flatMap((alias) => {
    // Material's picker stays on the page only if the sitemap of the chosen folder has it.
    const base = `${address.base}/${encodePath(alias)}`;
    const urls = pages.filter(({ hints }) => isListed(hints)).map((page) => address.site + pageHref(base, page));
    const sitemap = address.site
      ? sitemapFiles(address.site + base, urls).filter(([name]) => name === 'sitemap.xml')
      : [];
    return underFolder(alias, [...shared, ...sitemap]);
  });
}
