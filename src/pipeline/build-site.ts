import type { Coverage } from '../api/api-docs.ts';
import type { Plan } from '../plan/plan-site.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import { UserError } from '../report/errors.ts';
import { sizeWarning } from '../report/limits.ts';
import { count } from '../report/log.ts';
import { sortProblems, type Problem } from '../report/problem.ts';
import { assembleSite } from '../site/assemble.ts';
import { sizeOf, type Site } from '../site/site.ts';
import type { Machine } from '../system/machine.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { readDocs } from './read-docs.ts';
import { openSession, type Session } from './session.ts';
import { buildVersion, findVersions, urlsOf, type BuiltVersion } from './versions/build-version.ts';
import { joinVersions } from './versions/join.ts';
import type { Version } from './versions/select.ts';

export interface BuiltSite {
  site: Site;
  plan: Plan;
  bytes: number;
  /** Of the checkout, without past versions. */
  pageCount: number;
  problems: Problem[];
  coverage: Coverage[];
  /** It came from the checkout alone: not from other refs, and not from the lack of a program. */
  isRepeatable: boolean;
  /** Never rejects, and can run while the site is uploaded. */
  saveCaches(): Promise<void>;
}

/** Is given the problems and the plan's notes once, even if the build then fails. */
type Report = (problems: Problem[], notes: string[]) => void;

/** The one way from checked inputs to a site. */
export async function buildSite(request: SiteRequest, machine: Machine, report: Report): Promise<BuiltSite> {
  const versions = await findVersions(request, (message) => machine.log.warn(message));
  const session = await openSession(request, machine);
  const { helpers } = session.tools;
  try {
    const plan = await readDocs(session.tools, request);
    helpers.stop('parser');
    return await finishSite(session, plan, versions, report);
  } finally {
    helpers.stop();
  }
}

/** Renders a planned site, with its past versions. */
export async function finishSite(
  { tools, save }: Session,
  plan: Plan,
  versions: Version[],
  report: Report,
): Promise<BuiltSite> {
  const { options } = plan.inputs;
  const { site, problems } = await renderAndReport(tools, plan, report);
  const whole = options.versions.length > 0 ? await addVersions(tools, plan, site, versions) : site;
  const sizes = [...whole].map(([name, file]): [string, number] => [name, sizeOf(file)]);
  const warning = sizeWarning(sizes);
  if (warning) tools.machine.log.warn(warning);
  return {
    site: whole,
    plan,
    bytes: sizes.reduce((sum, [, size]) => sum + size, 0),
    pageCount: plan.articles.filter(({ page }) => !page.fallbackFor).length,
    problems,
    coverage: plan.coverage,
    isRepeatable: options.versions.length === 0 && !problems.some(({ code }) => code === 'latex' || code === 'api'),
    saveCaches: save,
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
