import type { Coverage } from '../api/api-docs.ts';
import { openStore } from '../cache/store-file.ts';
import { createParser, type Parser } from '../pages/parser-pool.ts';
import { siteSetOf, type Inputs } from '../plan/inputs.ts';
import { planSite, type Plan } from '../plan/plan-site.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import { UserError } from '../report/errors.ts';
import { sizeWarning } from '../report/limits.ts';
import { count } from '../report/log.ts';
import { sortProblems, type Problem } from '../report/problem.ts';
import { assembleSite } from '../site/assemble.ts';
import { sizeOf, type Site } from '../site/site.ts';
import { Helpers } from '../system/helpers.ts';
import type { Machine } from '../system/machine.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { SEARCH_SET } from '../toolchains/package-sets.ts';
import { Toolchain } from '../toolchains/toolchain.ts';
import { buildVersion, findVersions, urlsOf, type BuiltVersion } from './versions/build-version.ts';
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

/** Is given the problems and the plan's notes once, even if the build then fails. */
type Report = (problems: Problem[], notes: string[]) => void;

/** An edit to the text of a few pages needs no Astro. With more than this many changed, one probably does. */
const FEW_PAGES = 3;

/** The one way from checked inputs to a site. */
export async function buildSite(request: SiteRequest, machine: Machine, report: Report): Promise<BuiltSite> {
  const helpers = new Helpers();
  try {
    return await buildWith(helpers, request, machine, report);
  } finally {
    helpers.stop();
  }
}

async function buildWith(helpers: Helpers, request: SiteRequest, machine: Machine, report: Report): Promise<BuiltSite> {
  const { inputs, address } = request;
  const { log } = machine;
  for (const refusal of inputs.refusals) log.warn(refusal);
  const versions = await findVersions(request, (message) => log.warn(message));
  const { store, save } = await log.stage('Restore the cache', () =>
    openStore(machine, [inputs.repo.root, inputs.sources.docs, address.base], inputs.options.cache),
  );
  const tools: BuildTools = { machine, store, toolchain: new Toolchain(machine), helpers };

  const plan = await log.stage('Read the docs', () =>
    planSite(request, tools, prefetching(createParser(machine.distDir, helpers), tools, inputs)),
  );
  helpers.stop('parser');
  for (const note of plan.notes) log.info(note);
  const { site, problems } = await renderAndReport(tools, plan, report);
  const whole = inputs.options.versions.length > 0 ? await addVersions(tools, plan, site, versions) : site;
  const sizes = [...whole].map(([name, file]): [string, number] => [name, sizeOf(file)]);
  const warning = sizeWarning(sizes);
  if (warning) log.warn(warning);
  return {
    site: whole,
    bytes: sizes.reduce((sum, [, size]) => sum + size, 0),
    pageCount: plan.articles.filter(({ page }) => !page.fallbackFor).length,
    problems,
    coverage: plan.coverage,
    saveCaches: async () => void (await Promise.all([save(), tools.toolchain.save()])),
  };
}

/** Starts on the toolchains as soon as it is clear that pages have changed, so that they arrive while those are parsed. */
function prefetching(parse: Parser, { toolchain }: BuildTools, inputs: Inputs): Parser {
  return (repo, requests) => {
    if (requests.length > FEW_PAGES || requests.length === inputs.sources.pages.length)
      toolchain.prefetch(siteSetOf(inputs));
    if (requests.length > 0 && inputs.config.pagefind !== false) toolchain.prefetch(SEARCH_SET);
    return parse(repo, requests);
  };
}

async function renderAndReport(
  tools: BuildTools,
  plan: Plan,
  report: Report,
): Promise<{ site: Site; problems: Problem[] }> {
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
    const assembled = await tools.machine.log.stage('Build the site', () => assembleSite(tools, plan));
    for (const warning of assembled.warnings) tools.machine.log.warn(warning);
    problems = sortProblems([...problems, ...assembled.problems]);
    enforceStrict();
    return { site: assembled.site, problems };
  } finally {
    report(problems, plan.notes);
  }
}

async function addVersions(tools: BuildTools, plan: Plan, site: Site, versions: Version[]): Promise<Site> {
  const { log } = tools.machine;
  const past: BuiltVersion[] = [];
  for (const version of versions) {
    const built = await log.stage(`Build version ${version.label}`, () => buildVersion(tools, plan, version));
    if (built) past.push(built);
    else log.warn(`versions: "${version.ref.name}" has no docs, so it is skipped.`);
  }
  return joinVersions(
    { label: plan.map.locales[0].labels.latest, folder: '', site, urls: urlsOf(plan.map) },
    past,
    plan.address,
  );
}
