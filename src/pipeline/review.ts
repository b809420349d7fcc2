import { checkExternalLinks } from '../links/external/check-links.ts';
import type { Plan } from '../plan/plan-site.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import type { Changes } from '../report/changes.ts';
import { UserError } from '../report/errors.ts';
import { sortProblems, type Problem } from '../report/problem.ts';
import { pageRenames } from '../repository/renames.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { offlineWith } from './against/new-site.ts';
import { listPublished, offlineWarning } from './against/published-branch.ts';
import { compare, type Base } from './changes/compare.ts';
import { outlineOf } from './changes/outline.ts';
import { readBase } from './changes/read-base.ts';

/** What a run tells of the docs. */
export interface Findings {
  problems: Problem[];
  notes: string[];
  changes?: Changes;
  /** The warning about what the branch that Pages serves today would take offline. */
  offline?: string;
}

export interface Reviewed {
  plan: Plan;
  /** The findings, with the problems that rendering has added. */
  findings(rendered?: Problem[]): Findings;
}

/** Plans a site with `plan`, and checks it against all that is outside the checkout: a base commit, the old site, and other sites. */
export async function review(
  tools: BuildTools,
  asked: SiteRequest,
  plan: (request: SiteRequest) => Promise<Plan>,
): Promise<Reviewed> {
  const renames = pageRenames(asked.inputs.repo.root, tools.store);
  const request = { ...asked, renames };
  const { repo, options } = asked.inputs;
  const from = options.keep === undefined ? asked.published : undefined;
  const published = from && listPublished(tools, repo.root, asked.origin, from);
  const base = await baseOf(tools, request);
  // A shallow clone does not know what was renamed since the base, but the build that publishes it will.
  const sinceBase = [...(base?.renamed ?? [])].map(([from, to]) => ({ from, to }));
  const planned = await plan({ ...request, renames: renames.then((history) => [sinceBase, ...history]) });
  const external = planned.inputs.options.externalLinks
    ? await tools.machine.log.stage('Check links to other sites', () => checkExternalLinks(tools.machine, planned))
    : { problems: [], notes: [] };
  const branch = await published;
  const offline = branch && offlineWarning(branch, await offlineWith(tools, planned, branch));
  if (offline) tools.machine.log.warn(offline);
  return {
    plan: planned,
    findings(rendered = []) {
      const problems = sortProblems([...planned.problems, ...external.problems, ...rendered]);
      const changes = base && compare(base, outlineOf(planned, problems), planned.address.base);
      return { problems, notes: [...planned.notes, ...external.notes], changes, offline };
    },
  };
}

/** A comparison that nobody asked for does not fail a build. */
async function baseOf(tools: BuildTools, request: SiteRequest): Promise<Base | undefined> {
  const { since, strict } = request.inputs.options;
  const { log } = tools.machine;
  const ref = since ?? request.baseCommit;
  if (ref === undefined) return undefined;
  try {
    return await log.stage('Read the docs as they were', () => readBase(tools, request, ref));
  } catch (error) {
    if (since !== undefined || strict === 'new' || !(error instanceof UserError)) throw error;
    log.info(`The docs are not compared with the base commit. ${error.message}`);
    return undefined;
  }
}
