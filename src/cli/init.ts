import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseDocument } from 'yaml';
import { Mistakes } from '../options/mistakes.ts';
import type { RawOptions } from '../options/table.ts';
import { readInputs } from '../plan/inputs.ts';
import { codeOf, UserError } from '../report/errors.ts';
import { git } from '../repository/git.ts';
import { flagOf } from './arguments.ts';
import { defaultBranch, localOrigin, openRepository } from './local.ts';

const WORKFLOW = '.github/workflows/docs.yml';

/** Writes the workflow, with any flags as its inputs, and returns what to tell the user. */
export async function init(folder: string, raw: RawOptions, distDir: string): Promise<string> {
  const { root: start } = openRepository(folder);
  const root = (await git(start, 'rev-parse', '--show-toplevel')) ?? start;
  checkFlags(root, raw);
  const branch = await defaultBranch(root);
  const workflow = parseDocument(readFileSync(path.join(distDir, 'workflow.yml'), 'utf8'));
  // A branch filter is a glob.
  workflow.setIn(['on', 'push', 'branches', 0], branch.replace(/[+!]/g, '\\$&'));
  if (Object.keys(raw).length > 0) workflow.setIn(['jobs', 'build', 'steps', 1, 'with'], workflow.createNode(raw));

  const file = path.join(root, WORKFLOW);
  mkdirSync(path.dirname(file), { recursive: true });
  try {
    writeFileSync(file, workflow.toString({ flowCollectionPadding: false, lineWidth: 0 }), { flag: 'wx' });
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    throw new UserError(`${WORKFLOW} already exists, and was left as it is. Move it away to write a new one.`);
  }
  const { url } = await localOrigin(root);
  return [
    `Wrote ${WORKFLOW}, which publishes the docs on every push to ${branch}.`,
    `One step is manual: in Settings > Pages${url ? ` (${url}/settings/pages)` : ''}, set Source to "GitHub Actions".`,
  ].join('\n');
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
