import type { Placeholder } from '../markdown/parsed-page.ts';
import type { Problem } from '../report/problem.ts';
import { readDataFile } from '../repository/data-file.ts';
import type { Repository } from '../repository/repository.ts';
import { asText, isRecord } from '../text/loose-values.ts';
import { joinPath } from '../text/paths.ts';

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
