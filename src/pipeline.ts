import type { Coverage } from './api/api-docs.ts';
import type { Build } from './build.ts';
import { openStore } from './cache/store-file.ts';
import type { Edition } from './edition.ts';
import type { Host } from './host.ts';
import { sizeWarning } from './limits.ts';
import type { Inputs } from './options/inputs.ts';
import { planSite, type Plan } from './plan.ts';
import { SEARCH_SET, siteSetFor } from './project/package-sets.ts';
import { Toolchain } from './project/toolchain.ts';
import { UserError } from './report/errors.ts';
import { count } from './report/log.ts';
import { sortProblems, type Problem } from './report/problem.ts';
import { assembleSite } from './site/assemble.ts';
import { sizeOf, type Site } from './site/site.ts';
import { withParser, type Parser } from './sources/parser-pool.ts';
import { buildVersion, findVersions, idsOf, type BuiltVersion } from './versions/build-versions.ts';
import { joinVersions } from './versions/join.ts';
import type { Version } from './versions/select.ts';

export interface BuiltSite {
  site: Site;
  bytes: number;
  /** Of the checkout, without past versions. */
  pageCount: number;
  problems: Problem[];
  coverage: Coverage[];
  /** Never rejects, and can run while the site is uploaded. */
  saveCaches(): Promise<void>;
}

/** Is given the problems once, even if the build then fails. */
type Report = (problems: Problem[]) => void;

/** An edit to the text of a few pages needs no Astro. With more than this many changed, one probably does. */
const FEW_PAGES = 3;

/** The one way from checked inputs to a site. */
export async function buildSite(edition: Edition, host: Host, report: Report): Promise<BuiltSite> {
  const { inputs, address } = edition;
  const { log } = host;
  const versions = await findVersions(edition, (message) => log.warn(message));
  const { store, save } = await log.stage('Restore the cache', () =>
    openStore(host, [inputs.repo.root, inputs.sources.docs, address.base], inputs.options.cache),
  );
  const build: Build = { host, store, toolchain: new Toolchain(host) };

  const plan = await log.stage('Read the docs', () =>
    withParser(host.distDir, (parse) => planSite(edition, build, prefetching(parse, build, inputs))),
  );
  const { site, problems } = await renderAndReport(build, plan, report);
  const whole = inputs.options.versions.length > 0 ? await addVersions(build, plan, site, versions) : site;
  const sizes = [...whole].map(([name, file]): [string, number] => [name, sizeOf(file)]);
  const warning = sizeWarning(sizes);
  if (warning) log.warn(warning);
  return {
    site: whole,
    bytes: sizes.reduce((sum, [, size]) => sum + size, 0),
    pageCount: plan.articles.filter(({ page }) => !page.fallbackFor).length,
    problems,
    coverage: plan.coverage,
    saveCaches: async () => void (await Promise.all([save(), build.toolchain.save()])),
  };
}

/** Starts on the toolchains as soon as it is clear that pages have changed, so that they arrive while those are parsed. */
function prefetching(parse: Parser, { toolchain }: Build, inputs: Inputs): Parser {
  return (repo, requests) => {
    if (requests.length > FEW_PAGES || requests.length === inputs.sources.pages.length)
      toolchain.prefetch(siteSetFor(inputs));
    if (requests.length > 0 && inputs.config.pagefind !== false) toolchain.prefetch(SEARCH_SET);
    return parse(repo, requests);
  };
}

async function renderAndReport(build: Build, plan: Plan, report: Report): Promise<{ site: Site; problems: Problem[] }> {
  let { problems } = plan;
  const enforceStrict = (): void => {
    if (!plan.inputs.options.strict || problems.length === 0) return;
    throw new UserError(
      `The docs have ${count(problems.length, 'problem')} and "strict" is on, so no site was published.`,
    );
  };
  try {
    // Only rendering finds the problems of figures and components, and a strict run reports all before it fails.
    if (!plan.map.pages.some(({ parsed }) => parsed.native || parsed.figures.length > 0)) enforceStrict();
    const assembled = await build.host.log.stage('Build the site', () => assembleSite(build, plan));
    problems = sortProblems([...problems, ...assembled.problems]);
    enforceStrict();
    return { site: assembled.site, problems };
  } finally {
    report(problems);
  }
}

async function addVersions(build: Build, plan: Plan, site: Site, versions: Version[]): Promise<Site> {
  const { log } = build.host;
  const past: BuiltVersion[] = [];
  for (const version of versions) {
    const built = await log.stage(`Build version ${version.label}`, () => buildVersion(build, plan, version));
    if (built) past.push(built);
    else log.warn(`versions: "${version.ref.name}" has no docs, so it is skipped.`);
  }
  return joinVersions({ label: 'Latest', folder: '', site, ids: idsOf(plan) }, past, plan.address);
}
