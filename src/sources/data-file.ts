import type { Problem } from '../report/problem.ts';
import { DataError, isRecord, parseJson, parseToml, parseYaml } from './data-formats.ts';
import type { Repository } from './repository.ts';

/** Reads an optional JSON, YAML or TOML file that holds an object. A malformed one is reported, and counts as absent. */
export function readDataFile(repo: Repository, file: string, problems: Problem[]): Record<string, unknown> | undefined {
  const text = repo.text(file);
  if (text === undefined) return undefined;
  try {
    const value = (file.endsWith('.json') ? parseJson : file.endsWith('.toml') ? parseToml : parseYaml)(text);
    if (isRecord(value)) return value;
    throw new DataError('it does not hold an object', 1);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    problems.push({
      code: 'metadata',
      file,
      line: error.line,
      message: `This file cannot be read: ${error.message.replace(/\.$/, '')}. The defaults apply.`,
    });
    return undefined;
  }
}
