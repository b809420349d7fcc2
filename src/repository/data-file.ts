import type { Problem } from '../report/problem.ts';
import { isRecord } from '../text/loose-values.ts';
import { DataError, parseJson, parseToml, parseYaml } from './data-formats.ts';
import type { Repository } from './repository.ts';

/** Reads an optional JSON, YAML or TOML file that holds an object. A malformed one is reported, and counts as absent. */
export function readDataFile(repo: Repository, file: string, problems: Problem[]): Record<string, unknown> | undefined {
  return read(repo, file, problems, (value, text) => {
    if (isRecord(value)) return value;
    // YAML with nothing but comments is valid, and sets nothing.
    if (value === null && /^\s*(#|---|$)/.test(text)) return {};
    throw new DataError('it does not hold an object', 1);
  });
}

function read<T>(
  repo: Repository,
  file: string,
  problems: Problem[],
  check: (value: unknown, text: string) => T,
): T | undefined {
  const text = repo.text(file);
  if (text === undefined) return undefined;
  try {
    return check(parserFor(file)(text), text);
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

function parserFor(file: string): (text: string) => unknown {
  if (file.endsWith('.json')) return parseJson;
  return file.endsWith('.toml') ? parseToml : parseYaml;
}

/** Reads an optional JSON file that holds a list. */
export function readDataList(repo: Repository, file: string, problems: Problem[]): unknown[] {
  return (
    read(repo, file, problems, (value) => {
      if (Array.isArray(value)) return value;
      throw new DataError('it does not hold a list', 1);
    }) ?? []
  );
}
