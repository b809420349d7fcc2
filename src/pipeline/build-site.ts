import type { Coverage } from '../api/api-docs.ts';
import type { Options } from '../options/parse.ts';
import { createParser } from '../pages/parser-pool.ts';
import type { Plan } from '../plan/plan-site.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import { UserError } from '../report/errors.ts';
import { sizeWarning } from '../report/limits.ts';
import { count } from '../report/log.ts';
import { assembleSite } from '../site/assemble.ts';
import { sizeOf, type Site } from '../site/site.ts';
import type { Helpers } from '../system/helpers.ts';
import type { Machine } from '../system/machine.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { joinSite, type JoinedSite } from './keep/join-site.ts';
import { withKept } from './keep/open.ts';
import { readDocs } from './read-docs.ts';
import { review, type Findings, type Reviewed } from './review.ts';
import { openSession, type Session } from './session.ts';
import { buildVersion, findVersions, type BuiltVersion } from './versions/build-version.ts';
import type { Version } from './versions/select.ts';

export interface BuiltSite extends Findings {
  site: Site;
  plan: Plan;
  bytes: number;
  /** Of the checkout, without past versions. */
  pageCount: number;
  coverage: Coverage[];
  /** It came from the checkout alone: not from other refs or sites, and not from the lack of a program. */
  isRepeatable: boolean;
  /** Never rejects, and can run while the site is uploaded. */
  saveCaches(): Promise<void>;
}

/** Is given the findings once, even if the build then fails. */
type Report = (findings: Findings) => void;

/** The one way from checked inputs to a site. It stops the `started` helpers too. */
export async function buildSite(
  request: SiteRequest,
  machine: Machine,
  report: Report,
  started?: Helpers,
): Promise<BuiltSite> {
  const versions = await findVersions(request, (message) => machine.log.warn(message));
  const session = await openSession(request, machine, started);
  const { helpers } = session.tools;
  try {
    const reviewed = await review(session.tools, request, async (asked) =>
      readDocs(session.tools, await withKept(session.tools, asked)),
    );
    helpers.stop('parser');
    return await finishSite(session, reviewed, versions, report);
  } finally {
    helpers.stop();
  }
}

/** Renders a planned site, with its past versions. */
export async function finishSite(
  { tools, save }: Session,
  reviewed: Reviewed,
  versions: Version[],
  report: Report,
): Promise<BuiltSite> {
  const { plan } = reviewed;
  const { options } = plan.inputs;
  const { site: whole, keptFolders, findings } = await renderAndReport(tools, reviewed, versions, report);
  const sizes = [...whole].map(([name, file]): [string, number] => [name, sizeOf(file)]);
  const warning = sizeWarning(sizes, keptFolders);
  if (warning) tools.machine.log.warn(warning);
  const readsRefs =
    options.versions.length > 0 || plan.kept !== undefined || plan.inputs.sources.existing.aliases !== undefined;
  const looksOutside = readsRefs || options.externalLinks || findings.changes !== undefined;
  return {
    ...findings,
    site: whole,
    plan,
    bytes: sizes.reduce((sum, [, size]) => sum + size, 0),
    pageCount: plan.articles.filter(({ page }) => !page.fallbackFor).length,
    coverage: plan.coverage,
    isRepeatable: !looksOutside && !findings.problems.some(({ code }) => ['latex', 'api', 'too-costly'].includes(code)),
    saveCaches: save,
  };
}

async function renderAndReport(
  tools: BuildTools,
  reviewed: Reviewed,
  versions: Version[],
  report: Report,
): Promise<JoinedSite & { findings: Findings }> {
  const { plan } = reviewed;
  const { strict } = plan.inputs.options;
  let findings = reviewed.findings();
  try {
    // Only rendering finds the problems of figures and components, and a strict run reports all before it fails.
    if (!plan.map.pages.some(({ parsed }) => parsed.native || parsed.figures.length > 0)) enforce(strict, findings);
    const assembled = await tools.machine.log.stage('Build the site', () => assembleSite(tools, plan));
    for (const warning of assembled.warnings) tools.machine.log.warn(warning);
    if (assembled.problems.length > 0) findings = reviewed.findings(assembled.problems);
    enforce(strict, findings);
    const past = await buildVersions(tools, plan, versions);
    const parse = createParser(tools.machine.distDir, tools.helpers);
    const joined = await joinSite(tools, plan, assembled.site, past, parse);
    for (const note of joined.notes) tools.machine.log.info(note);
    findings = { ...findings, notes: [...findings.notes, ...joined.notes] };
    return { ...joined, findings };
  } finally {
    report(findings);
  }
}

function enforce(strict: Options['strict'], { problems, changes }: Findings): void {
  const fresh = changes?.newProblems ?? [];
  if (strict === 'true' && problems.length > 0)
    throw new UserError(
      `The docs have ${count(problems.length, 'problem')} and "strict" is on, so no site was published.`,
    );
  if (strict === 'new' && fresh.length > 0)
    throw new UserError(
      `The docs have ${count(fresh.length, 'new problem')} and "strict" is "new", so no site was published.`,
    );
}

async function buildVersions(tools: BuildTools, plan: Plan, versions: Version[]): Promise<BuiltVersion[]> {
  const { log } = tools.machine;
  const past: BuiltVersion[] = [];
  for (const version of versions) {
    const built = await log.stage(`Build version ${version.label}`, () => buildVersion(tools, plan, version));
    if (built) past.push(built);
    else log.warn(`versions: "${version.ref.name}" has no docs, so it is skipped.`);
  }
  return past;
}
