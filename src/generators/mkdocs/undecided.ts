// Settings that decide what is published, and that we cannot know.
import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { isFromEnvironment, placeOf, type Config, type Values } from './values.ts';

const WITHHOLDS =
  /^[\s-]*(exclude_docs|draft_docs|exclude|file-filter|encryptcontent|(material\/)?(blog|meta)|INHERIT)\b/m;

export function cannotTell(config: Config, key: string, why: string, fix = 'Add or correct it'): Problem {
  const message = `${why}, so all that "${key}" may leave out is withheld. ${fix}.`;
  return { code: 'withheld', ...placeOf(config, key), message };
}

/** Reports the keys that hold an `!ENV` with no default, and says whether there is one. */
export function unsetPatterns(config: Config, options: Values, keys: string[], problems: Problem[]): boolean {
  const unset = keys.filter((key) => [options[key]].flat().includes(null) && isFromEnvironment(config, key));
  const why = 'A pattern comes from the environment, which is not read';
  problems.push(
    ...unset.map((key) => cannotTell(config, key, why, 'Give it a default, as in !ENV [NAME, "drafts/*"]')),
  );
  return unset.length > 0;
}

/** Reports a part of the configuration that is missing, or that cannot be read and may leave files out. */
export function isIncomplete(config: Config, problems: Problem[]): boolean {
  const { repo, files } = config;
  const last = files.at(-1) ?? config.file;
  const text = repo.text(last);
  if (text === undefined) {
    const child = { ...config, file: files.at(-2) ?? config.file };
    problems.push(
      cannotTell(child, 'INHERIT', `"${last}" is not in the repository`, 'Add it, or check out its submodule'),
    );
    return true;
  }
  const key = readDataFile(repo, last, []) ? undefined : WITHHOLDS.exec(text)?.[1];
  if (key) problems.push(cannotTell({ ...config, file: last }, key, 'This file cannot be read', 'Correct it'));
  return key !== undefined;
}
