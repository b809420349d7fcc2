import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { asBoolean, asList, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import { fnmatch, readRegExps } from '../shared/patterns.ts';
import { gitignore } from './gitignore.ts';
import { ownValues } from './page-values.ts';
import { cannotTell, unsetPatterns } from './undecided.ts';
import { instancesOf, isDisabled, isMarkdown, type Config, type Values } from './values.ts';

export interface FileFilter {
  leavesOut(file: string): boolean;
  /** Whether it also holds in `mkdocs serve`. */
  holdsInPreviews: boolean;
}

/** What the `exclude` and `file-filter` plugins leave out. They are asked about files only. */
export function readFileFilters(config: Config, problems: Problem[]): FileFilter[] {
  return [
    ...instancesOf(config, 'exclude').map((options): FileFilter => {
      const isUnknown = unsetPatterns(config, options, ['glob', 'regex'], problems);
      const regExps = readRegExps(config.repo, config.file, options.regex, problems);
      const matches = matcher(config, options.glob, regExps);
      return { leavesOut: (file) => isUnknown || matches(file), holdsInPreviews: true };
    }),
    ...instancesOf(config, 'file-filter').flatMap((options) => fileFilter(config, options, problems) ?? []),
  ];
}

/** Patterns match from the start of a path in the docs. */
function matcher({ docs }: Config, globs: unknown, regExps: RegExp[]): (file: string) => boolean {
  const patterns = [...asList(globs).map(fnmatch), ...regExps];
  return (file) => patterns.some((pattern) => within(docs, file)?.search(pattern) === 0);
}

function fileFilter(site: Config, given: Values, problems: Problem[]): FileFilter | undefined {
  const { repo } = site;
  const home = parentOf(site.file);
  const lacking = (file: string): FileFilter => {
    problems.push(cannotTell(site, 'file-filter', `"${file}" is missing or cannot be read`));
    return { leavesOut: () => true, holdsInPreviews: true };
  };
  const named = asText(given.config);
  const file = named ? joinPath(home, named) : site.file;
  const external = named ? readDataFile(repo, file, []) : {};
  if (!external) return lacking(file);
  const config = { ...site, file, files: [file, ...site.files] };
  const options = { ...given, ...external };
  if (isDisabled(config, options)) return undefined;

  const ignoreFile = joinPath(home, asText(options.mkdocsignore_file) ?? '.mkdocsignore');
  const ignored = asBoolean(options.mkdocsignore) ? repo.text(ignoreFile) : '';
  if (ignored === undefined) return lacking(ignoreFile);
  const isIgnored = gitignore([ignored]);
  const isUnknown = unsetPatterns(config, options, ['exclude_glob', 'exclude_regex', 'exclude_tag'], problems);
  // A pattern that cannot be read must bring nothing back.
  const including = asList(options.include_regex).flatMap((source) => {
    const known = problems.length;
    const regExps = readRegExps(repo, file, source, problems);
    return problems.length > known ? [] : regExps;
  });
  const isIncluded = matcher(config, options.include_glob, including);
  const isExcluded = matcher(config, options.exclude_glob, readRegExps(repo, file, options.exclude_regex, problems));
  const hasTag = (page: string, wanted: unknown): boolean => {
    if (!isMarkdown(page) || asList(wanted).length === 0) return false;
    const tags = ownValues(repo, site.copies?.get(page) ?? page)?.[asText(options.metadata_property) ?? 'tags'];
    // Python's `in` looks inside a string.
    return asList(wanted).some((tag) => (typeof tags === 'string' ? tags : asList(tags)).includes(tag));
  };
  return {
    leavesOut(path) {
      if (asBoolean(options.only_doc_pages) && !isMarkdown(path)) return false;
      if (isIncluded(path) || hasTag(path, options.include_tag)) return false;
      return (
        isUnknown ||
        isExcluded(path) ||
        hasTag(path, options.exclude_tag) ||
        isIgnored(within(parentOf(ignoreFile), path))
      );
    },
    holdsInPreviews: asBoolean(options.enabled_on_serve) !== false,
  };
}
