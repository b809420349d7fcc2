import type { Problem } from '../../report/problem.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf, within } from '../../text/paths.ts';
import type { ExistingSite } from '../existing-site.ts';
import { readFileFilters } from './file-filter.ts';
import { gitignore } from './gitignore.ts';
import { unbuiltTranslations } from './i18n.ts';
import type { Cascade } from './page-values.ts';
import { isIncomplete, unsetPatterns } from './undecided.ts';
import type { Config } from './values.ts';
import { readHolds } from './withheld-pages.ts';

/** What `mkdocs build` publishes, and what `mkdocs serve` shows besides. */
export function withheldByMkDocs(
  config: Config,
  cascade: Cascade,
  problems: Problem[],
): Pick<ExistingSite, 'publishes' | 'previews' | 'withholdsUsedFiles' | 'machinery'> {
  const { repo, docs, values } = config;
  const patternsOf = (key: string): unknown => (unsetPatterns(config, values, [key], problems) ? '*' : values[key]);
  const excluded = gitignore(['.*', '/templates/', patternsOf('exclude_docs'), isIncomplete(config, problems) && '*']);
  const drafts = gitignore([patternsOf('draft_docs')]);
  const filters = readFileFilters(config, problems);
  const isUnbuilt = unbuiltTranslations(config);
  const machinery = [asText(asRecord(values.theme).custom_dir) ?? [], asList(values.hooks)]
    .flat()
    .map((path) => joinPath(parentOf(config.file), path))
    .filter((path) => within(docs, path));

  const isLeftOut = (file: string, isPreview: boolean): boolean => {
    const path = within(docs, file);
    if (!path) return false;
    if (excluded(path) || isUnbuilt(path) || (!isPreview && drafts(path))) return true;
    if (machinery.some((own) => within(own, file) !== undefined)) return true;
    // Both would be the folder's `index.html`.
    const index = joinPath(parentOf(file), 'index.md');
    if (nameOf(file) === 'README.md' && repo.isFile(index) && !isLeftOut(index, isPreview)) return true;
    return (
      !path.endsWith('/') && filters.some((filter) => (filter.holdsInPreviews || !isPreview) && filter.leavesOut(file))
    );
  };
  const holds = readHolds(config, cascade, (file) => !isLeftOut(file, true), problems);
  return {
    previews: (file) => holds.get(file)?.isDraft !== false && !isLeftOut(file, true),
    publishes: (file) => !holds.has(file) && !isLeftOut(file, false),
    withholdsUsedFiles: true,
    machinery: machinery.filter((path) => !excluded(within(docs, path) + (repo.isFile(path) ? '' : '/'))),
  };
}
