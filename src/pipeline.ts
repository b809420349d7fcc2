import { openStore } from './cache/store-file.ts';
import type { Edition } from './edition.ts';
import type { Host } from './host.ts';
import { planSite } from './plan.ts';
import { SEARCH_SET, siteSetFor } from './project/package-sets.ts';
import { Toolchain } from './project/toolchain.ts';
import { UserError } from './report/errors.ts';
import { count } from './report/log.ts';
import { sortProblems, type Problem } from './report/problem.ts';
import { assembleSite } from './site/assemble.ts';
import type { Site } from './site/site.ts';
import { threadedParser } from './sources/parser-pool.ts';

export interface BuiltSite {
  site: Site;
  pageCount: number;
  problems: Problem[];
  /** Never rejects, and can run while the site is uploaded. */
  saveCaches(): Promise<void>;
}

/** The one way from checked inputs to a site. `report` is given the problems once, even if the build then fails. */
export async function buildSite(
  edition: Edition,
  host: Host,
  report: (problems: Problem[]) => void,
): Promise<BuiltSite> {
  const { repo, sources, options } = edition.inputs;
  const toolchain = new Toolchain(host);
  const { store, save } = await host.log.stage('Restore the cache', () =>
    openStore(host, [repo.root, sources.docs, edition.address.base], options.cache),
  );
  if (store.isEmpty) [siteSetFor(edition.inputs), SEARCH_SET].forEach((set) => toolchain.prefetch(set));

  const plan = await host.log.stage('Read the docs', () => planSite(edition, store, threadedParser(host.distDir)));
  let { problems } = plan;
  const enforceStrict = (): void => {
    if (options.strict && problems.length > 0) {
      throw new UserError(
        `The docs have ${count(problems.length, 'problem')} and "strict" is on, so no site was published.`,
      );
    }
  };
  let site: Site;
  try {
    // Only rendering finds the problems of figures and components, and a strict run reports all before it fails.
    if (!plan.map.pages.some(({ parsed }) => parsed.native || parsed.figures.length > 0)) enforceStrict();
    const assembled = await host.log.stage('Build the site', () => assembleSite({ host, store, toolchain }, plan));
    [site, problems] = [assembled.site, sortProblems([...problems, ...assembled.problems])];
  } finally {
    report(problems);
  }
  enforceStrict();
  const saveCaches = async (): Promise<void> => void (await Promise.all([save(), toolchain.save()]));
  return {
    site,
    pageCount: plan.articles.filter(({ page }) => !page.fallbackFor).length,
    problems,
    saveCaches,
  };
}
