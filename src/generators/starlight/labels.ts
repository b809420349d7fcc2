import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { filesIn } from '../../repository/listing.ts';
import type { Repository } from '../../repository/repository.ts';
import { joinPath, nameOf } from '../../text/paths.ts';
import type { ExistingSite } from '../existing-site.ts';

/** The strings of the `i18n` collection beside the docs. Each file is named for its language. */
export function readLabels(repo: Repository, docs: string, problems: Problem[]): ExistingSite['labels'] {
  const labels = new Map<string, Record<string, string>>();
  for (const file of filesIn(repo, joinPath(docs, '../i18n'))) {
    const [, lang] = /^([^_].*)\.(json|ya?ml)$/.exec(nameOf(file)) ?? [];
    if (!lang) continue;
    for (const [key, text] of Object.entries(readDataFile(repo, file, problems) ?? {}))
      if (typeof text === 'string') labels.set(key, { ...labels.get(key), [lang]: text });
  }
  return Object.fromEntries(labels);
}
