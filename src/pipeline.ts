import { openStore } from './cache/store-file.ts';
import type { Edition } from './edition.ts';
import type { Host } from './host.ts';
import type { Inputs } from './options/inputs.ts';
import { planSite } from './plan.ts';
import { SEARCH_SET, siteSetFor } from './project/package-sets.ts';
import { Toolchain } from './project/toolchain.ts';
import { UserError } from './report/errors.ts';
import { count } from './report/log.ts';
import { sortProblems, type Problem } from './report/problem.ts';
import { assembleSite } from './site/assemble.ts';
import type { Site } from './site/site.ts';
import { withParser, type Parser } from './sources/parser-pool.ts';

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
  const plan = await host.log.stage('Read the docs', () =>
    withParser(host.distDir, (parse) => planSite(edition, store, prefetching(parse, toolchain, edition.inputs))),
  );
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

/** An edit to the text of a few pages needs no Astro. With more than this many changed, one probably does. */
const FEW_PAGES = 3;

/** Starts on the toolchains as soon as it is clear that pages have changed, so that they arrive while those are parsed. */
function prefetching(parse: Parser, toolchain: Toolchain, inputs: Inputs): Parser {
  return (repo, requests) => {
    if (requests.length > FEW_PAGES || requests.length === inputs.sources.pages.length)
      toolchain.prefetch(siteSetFor(inputs));
    if (requests.length > 0 && inputs.config.pagefind !== false) toolchain.prefetch(SEARCH_SET);
    return parse(repo, requests);
  };
}
