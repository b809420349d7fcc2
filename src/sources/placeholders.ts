import type { Problem } from '../report/problem.ts';
import { readDataFile } from './data-file.ts';
import { isRecord } from './data-formats.ts';
import { joinPath, type Repository } from './repository.ts';
import { asText } from './values.ts';

export interface Placeholder {
  token: string;
  label: string;
  value?: string;
  description?: string;
}

/** Reads `placeholders.json`, which maps each token to its label, or to `label`, `default` and `description`. */
export function readPlaceholders(repo: Repository, docs: string, problems: Problem[]): Placeholder[] {
  return Object.entries(readDataFile(repo, joinPath(docs, 'placeholders.json'), problems) ?? {})
    .filter(([token]) => token.trim() !== '' && token !== '$schema')
    .map(([token, entry]) => {
      const {
        label,
        default: value,
        description,
      } = isRecord(entry) ? entry : ({ label: entry } as Record<string, unknown>);
      return { token, label: asText(label) ?? token, value: asText(value), description: asText(description) };
    });
}
