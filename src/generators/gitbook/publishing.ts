// What of a book is published: by the command-line tools, GitBook and HonKit, or by gitbook.com.
import ignore from 'ignore';
import type { Visibility } from '../../markdown/front-matter/visibility.ts';
import type { Problem } from '../../report/problem.ts';
import { filesBelow } from '../../repository/listing.ts';
import type { Repository } from '../../repository/repository.ts';
import { isPage } from '../../text/file-types.ts';
import { asBoolean } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf, within } from '../../text/paths.ts';
import { decodeLeniently, isExternal, splitUrl } from '../../text/url.ts';
import type { FoundSite } from '../existing-site.ts';
import { bundled } from '../shared/page-globs.ts';
import { writtenKey } from '../shared/written-front-matter.ts';
import type { Toc, TocItem } from '../toc.ts';

type Rules = Required<Pick<FoundSite, 'publishes'>> & Pick<FoundSite, 'visibilityOf' | 'withholdsUsedFiles'>;

export interface Book {
  repo: Repository;
  /** The folder of its configuration. */
  folder: string;
  docs: string;
  home: string;
  summary: Toc;
}

/** The later file has the last word. Their patterns start at the book's folder, whatever its `root`. */
const IGNORE_FILES = ['.ignore', '.gitignore', '.bookignore'];

/** A page that the summary leaves out is copied as it is, so it is there for those who know its URL. */
export function staticRules(book: Book): Rules {
  const { repo, folder, docs, home } = book;
  const ignored = ignore().add(['_book', '_layouts', '/book.json', '/book.js']);
  for (const name of IGNORE_FILES) ignored.add(repo.text(joinPath(folder, name)) ?? '');
  const listed = listedPages(book);
  const isOfLanguages = repo.isFile(joinPath(docs, 'LANGS.md'));
  const isListed = (file: string): boolean => listed.has(file) || file === home || nameOf(file) === 'GLOSSARY.md';
  return {
    withholdsUsedFiles: true,
    publishes: (file) => !ignored.ignores(within(folder, file) || 'index'),
    visibilityOf: (file) =>
      listed.size === 0 || isOfLanguages || isListed(file) || !within(docs, file) ? undefined : 'unlisted',
  };
}

/** Only the summary's pages are imported. A page's condition, and its being hidden, hold for those below it too. */
export function hostedRules(book: Book, problems: Problem[]): Rules {
  const { repo, docs, home, summary } = book;
  const listed = listedPages(book);
  const lineOf = (file: string): string[] => [file, ...(listed.get(file) ?? [])];
  const conditionOf = (file: string): { line: number } | undefined => writtenKey(repo, file, 'if');
  for (const file of listed.size > 0 ? new Set([home, ...listed.keys()]) : pagesBelow(repo, docs)) {
    const message =
      'Only readers who meet the condition in "if" see this page, so it is withheld, with the pages below it. Remove "if" to publish it.';
    const condition = conditionOf(file);
    if (condition) problems.push({ code: 'withheld', file, line: condition.line, message });
  }
  const isImported = (file: string): boolean =>
    listed.size === 0 || listed.has(file) || file === home || file === summary.file;
  const isUnlisted = (file: string): boolean =>
    ['hidden', 'noIndex', 'noRobotsIndex'].some((key) => asBoolean(writtenKey(repo, file, key)?.value));
  return {
    publishes: bundled((file) => !isPage(file) || (isImported(file) && !lineOf(file).some(conditionOf))),
    visibilityOf: (file): Visibility | undefined => (lineOf(file).some(isUnlisted) ? 'unlisted' : undefined),
  };
}

function pagesBelow(repo: Repository, docs: string): string[] {
  return filesBelow(repo, docs).filter(isPage);
}

/** Each page of the summary, with those that it lies below. */
function listedPages({ repo, docs, summary }: Book): Map<string, string[]> {
  const found = new Map<string, string[]>();
  const fileOf = (link: string): string | undefined => {
    const path = decodeLeniently(splitUrl(link).path);
    return [parentOf(summary.file), docs]
      .flatMap((top) => [path, `${path}/README.md`, `${path}.md`].map((name) => repo.find(joinPath(top, name), true)))
      .find((file) => file !== undefined && repo.isFile(file));
  };
  const visit = ({ link, children = [] }: TocItem, above: string[]): void => {
    const file = link && !isExternal(link) ? fileOf(link) : undefined;
    if (file) found.set(file, [...(found.get(file) ?? []), ...above]);
    for (const child of children) visit(child, file ? [...above, file] : above);
  };
  for (const item of summary.items) visit(item, []);
  return found;
}
