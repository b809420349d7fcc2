import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseDocument, type Document } from 'yaml';
import { Mistakes } from '../options/mistakes.ts';
import type { RawOptions } from '../options/table.ts';
import { readInputs } from '../plan/inputs.ts';
import { codeOf, UserError } from '../report/errors.ts';
import { git } from '../repository/git.ts';
import type { Machine } from '../system/machine.ts';
import { flagOf, type Invocation } from './arguments.ts';
import { defaultBranch, localOrigin, openRepository } from './local.ts';

const PUBLISHING = '.github/workflows/docs.yml';
const CHECKING = '.github/workflows/check-docs.yml';

/** Writes a workflow, with any flags as its inputs. */
export async function init({ folder, raw, flags }: Invocation, { distDir }: Machine): Promise<void> {
  const { root: start } = openRepository(folder);
  const root = (await git(start, 'rev-parse', '--show-toplevel')) ?? start;
  checkFlags(root, raw);
  const template = (name: string): Document => parseDocument(readFileSync(path.join(distDir, name), 'utf8'));
  if (flags.pull_requests === 'true') {
    writeWorkflow(root, CHECKING, template('pull-request-workflow.yml'), 'check', raw);
    console.log(`Wrote ${CHECKING}, which checks the docs of every pull request, and uploads a preview.`);
    return;
  }
  const branch = await defaultBranch(root);
  const workflow = template('workflow.yml');
  // A branch filter is a glob.
  workflow.setIn(['on', 'push', 'branches', 0], branch.replace(/[+!]/g, '\\$&'));
  writeWorkflow(root, PUBLISHING, workflow, 'build', raw);
  const { url } = await localOrigin(root);
  console.log(`Wrote ${PUBLISHING}, which publishes the docs on every push to ${branch}.`);
  console.log(
    `One step is manual: in Settings > Pages${url ? ` (${url}/settings/pages)` : ''}, set Source to "GitHub Actions".`,
  );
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
