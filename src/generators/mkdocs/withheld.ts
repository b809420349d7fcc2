import ignore from 'ignore';
import { asList } from '../../text/loose-values.ts';
import { within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { fnmatch } from '../shared/patterns.ts';

/** What `mkdocs.yml` says about the files to leave out. */
export interface Exclusions {
  excludeDocs: unknown;
  draftDocs: unknown;
  /** The theme's own folder, as a path of the repository. */
  customDir?: string;
  /** Of the `exclude` plugin. */
  globs: unknown;
  regExps: RegExp[];
}

export function withheldByMkDocs(docs: string, exclusions: Exclusions): Partial<FoundSite> {
  const { customDir, regExps } = exclusions;
  const excluded = gitignore(['/templates/', exclusions.excludeDocs]);
  const drafts = gitignore([exclusions.draftDocs]);
  const patterns = [...asList(exclusions.globs).map(fnmatch), ...regExps];
  const isTheme = (file: string): boolean =>
    customDir !== undefined && Boolean(within(docs, customDir)) && within(customDir, file) !== undefined;
  const previews = (file: string): boolean => {
    const path = within(docs, file);
    if (!path) return true;
    // The plugin is asked about files only, and its patterns match from the start.
    const isMatched = !path.endsWith('/') && patterns.some((pattern) => path.search(pattern) === 0);
    return !isMatched && !isTheme(file) && !excluded(path);
  };
  return {
    previews,
    publishes: (file) => previews(file) && !drafts(within(docs, file)),
    withholdsUsedFiles: true,
  };
}

/** MkDocs' own manual ends these lines with comments, which git would not allow. */
export function gitignore(values: unknown[]): (path: string | undefined) => boolean {
  const lines = values.flat().flatMap((value) => (typeof value === 'string' ? value.split(/\r?\n/) : []));
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(
    lines.map((line) => line.replace(/\s+#.*/, '').trim()),
  );
  return (path) => (path ? rules.ignores(path) : false);
}
