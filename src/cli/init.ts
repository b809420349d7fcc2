import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseDocument, type Document } from 'yaml';
import { Mistakes } from '../options/mistakes.ts';
import type { RawOptions } from '../options/table.ts';
import { offlineWith } from '../pipeline/against/new-site.ts';
import {
  canKeep,
  describeLosses,
  goingOffline,
  listPublished,
  offlineWarning,
  USUAL_BRANCH,
} from '../pipeline/against/published-branch.ts';
import { readInputs } from '../plan/inputs.ts';
import { codeOf, UserError } from '../report/errors.ts';
import { plainLine } from '../report/log.ts';
import { git } from '../repository/git.ts';
import type { Machine } from '../system/machine.ts';
import { flagOf, type Invocation } from './arguments.ts';
import { defaultBranch, localOrigin, localRequest, openRepository } from './local.ts';
import { withPlanner } from './planner.ts';

const PUBLISHING = '.github/workflows/docs.yml';
const CHECKING = '.github/workflows/check-docs.yml';

interface Advice {
  inputs?: RawOptions;
  message: string;
}

/** Writes a workflow, with any flags as its inputs. */
export async function init({ folder, raw, flags }: Invocation, machine: Machine): Promise<void> {
  const { root: start } = openRepository(folder);
  const root = (await git(start, 'rev-parse', '--show-toplevel')) ?? start;
  checkFlags(root, raw);
  const template = (name: string): Document => parseDocument(readFileSync(path.join(machine.distDir, name), 'utf8'));
  if (flags.pull_requests === 'true') {
    writeWorkflow(root, CHECKING, template('pull-request-workflow.yml'), 'check', raw);
    console.log(`Wrote ${CHECKING}, which checks the docs of every pull request, and uploads a preview.`);
    return;
  }
  const branch = await defaultBranch(root);
  const workflow = template('workflow.yml');
  // A branch filter is a glob.
  workflow.setIn(['on', 'push', 'branches', 0], branch.replace(/[+!]/g, '\\$&'));
  const old = await oldSiteAdvice(root, raw, machine);
  writeWorkflow(root, PUBLISHING, workflow, 'build', { ...raw, ...old?.inputs });
  const { url } = await localOrigin(root);
  console.log(`Wrote ${PUBLISHING}, which publishes the docs on every push to ${branch}.`);
  if (old) console.log(plainLine(old.message));
  console.log(
    `One step is manual: in Settings > Pages${url ? ` (${url}/settings/pages)` : ''}, set Source to "GitHub Actions".`,
  );
}

/** What to do about a branch that has files which the docs would not replace. */
function oldSiteAdvice(root: string, raw: RawOptions, machine: Machine): Promise<Advice | undefined> {
  return withPlanner(machine, async (tools, plan) => {
    if (raw.keep !== undefined) return undefined;
    const published = await listPublished(tools, root, await localOrigin(root), { mayFetch: false });
    if (!published) return undefined;
    // The reference would install a toolchain, and docs that are yet to be written replace nothing.
    const planned = await localRequest(openRepository(root), { ...raw, api: undefined })
      .then(plan)
      .catch((error: unknown) => (error instanceof UserError ? undefined : Promise.reject(error as Error)));
    const losses = planned ? await offlineWith(tools, planned, published) : goingOffline(published, []);
    const warning = offlineWarning(published, losses);
    if (!warning || !canKeep(published)) return warning === undefined ? undefined : { message: warning };
    return {
      inputs: { keep: USUAL_BRANCH },
      message: `It has "keep: ${USUAL_BRANCH}", as that branch holds ${describeLosses(losses)}. If the branch is out of use, change that to "keep: none". "docs-action check --against ${USUAL_BRANCH} --keep ${USUAL_BRANCH}" lists what would still stop working.`,
    };
  });
}

function writeWorkflow(root: string, name: string, workflow: Document, job: string, raw: RawOptions): void {
  for (const [input, value] of Object.entries(raw)) workflow.setIn(['jobs', job, 'steps', 1, 'with', input], value);
  const file = path.join(root, name);
  mkdirSync(path.dirname(file), { recursive: true });
  try {
    writeFileSync(file, workflow.toString({ flowCollectionPadding: false, lineWidth: 0 }), { flag: 'wx' });
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    throw new UserError(`${name} already exists, and was left as it is. Move it away to write a new one.`);
  }
}

/** The workflow would fail on a bad flag. Docs that are yet to be written are no mistake, unless a flag names them. */
function checkFlags(root: string, raw: RawOptions): void {
  const mistakesWith = (options: RawOptions): string[] => {
    try {
      readInputs(openRepository(root), options, new Mistakes(flagOf));
      return [];
    } catch (error) {
      if (error instanceof UserError) return error.messages;
      throw error;
    }
  };
  const withoutFlags = mistakesWith({});
  const mistakes = mistakesWith(raw).filter((message) => !withoutFlags.includes(message));
  if (mistakes.length > 0) throw new UserError(mistakes);
}
