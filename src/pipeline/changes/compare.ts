import type { ChangedPage, Changes } from '../../report/changes.ts';
import type { Problem, ProblemCode } from '../../report/problem.ts';
import { groupBy } from '../../text/group-by.ts';
import { servedFile } from '../../text/page-ids.ts';
import type { Outline, OutlinePage, QuotedProblem } from './outline.ts';

/** The other commit. */
export interface Base {
  name: string;
  outline: Outline;
  /** The present name of each of its pages that has another now. */
  renamed: Map<string, string>;
}

const FOUND_BY_RENDERING: ProblemCode[] = ['latex', 'mdx', 'component', 'too-costly'];

/** What changes for readers from `base` to `now`. `prefix` is the path that the site is served under. */
export function compare(base: Base, now: Outline, prefix: string): Changes {
  const before = base.outline;
  const href = (url: string): string => `${prefix}/${url}`;
  const shown = ({ title, url }: OutlinePage): ChangedPage => ({ title, url: href(url) });
  const written = now.pages.filter(({ isWritten }) => isWritten);
  const byFile = new Map(written.map((page) => [page.file, page]));
  const byUrl = new Map(written.map((page) => [page.url, page]));
  const fates = before.pages
    .filter(({ isWritten }) => isWritten)
    .map((old) => ({ old, page: byFile.get(base.renamed.get(old.file) ?? old.file) ?? byUrl.get(old.url) }));
  const kept = new Set(fates.map(({ page }) => page));
  const servedAt = ({ url }: OutlinePage): OutlinePage | undefined => now.served.get(servedFile(url));
  return {
    since: base.name,
    added: written.filter((page) => !kept.has(page)).map(shown),
    moved: fates.flatMap(({ old, page }) =>
      page && page.url !== old.url ? [{ ...shown(page), from: href(old.url), redirects: servedAt(old) === page }] : [],
    ),
    removed: fates.flatMap(({ old, page }) => (page ? [] : shown(old))),
    brokenUrls: [...before.served.keys()]
      .filter((file) => !now.served.has(file))
      .map((file) => href(file.replace(/(^|\/)index\.html$/, '$1')))
      .sort(),
    brokenAnchors: fates.flatMap(({ old }) => {
      const anchors = new Set(servedAt(old)?.anchors ?? old.sections);
      return old.sections.filter((anchor) => !anchors.has(anchor)).map((anchor) => `${href(old.url)}#${anchor}`);
    }),
    newProblems: newProblems(base, now),
  };
}

/** Each problem of the base excuses one of the checkout, wherever its line or its file has moved. */
function newProblems({ outline, renamed }: Base, now: Outline): Problem[] {
  const current = (file: string): string => renamed.get(file) ?? file;
  let old = outline.problems.map((problem) => ({
    ...problem,
    file: current(problem.file),
    cause: problem.cause?.replace(/^[^#]+/, current),
  }));
  let fresh = now.problems;
  const likenesses: ((problem: QuotedProblem) => unknown)[] = [
    ({ cause, message, quote }) => [cause ?? message, quote],
    ({ cause, message }) => cause ?? message,
    // A message ends with a suggestion, or holds a count, that other files decide.
    ({ message }) => message.replace(/ Did you mean .*/, '').replace(/(?<=^|\s)\d+(?=\s)/g, ''),
  ];
  for (const likeness of likenesses) {
    const keyOf = (problem: QuotedProblem): string => JSON.stringify([problem.file, problem.code, likeness(problem)]);
    const excuses = groupBy(old, keyOf);
    fresh = fresh.filter((problem) => !excuses.get(keyOf(problem))?.shift());
    old = [...excuses.values()].flat();
  }
  const unchecked = new Map([...outline.unchecked].map(([file, parts]) => [current(file), parts]));
  // The base is neither rendered nor checked against the network, so it may have had a problem unseen.
  const wasUnseen = ({ code, file, line, cause = '' }: Problem): boolean => {
    const had = unchecked.get(file);
    if (code === 'dead-link') return had?.links.has(cause) ?? false;
    const [, target = '', fragment = ''] = (code === 'broken-anchor' && /^(.*?)#(.*)$/s.exec(cause)) || [];
    const lacked = (page: OutlinePage): boolean => current(page.file) === target && !page.anchors.includes(fragment);
    if (unchecked.get(target)?.lines.size && had?.links.has(`#${fragment}`) && outline.pages.some(lacked)) return true;
    const { rendered = [], lines } = now.unchecked.get(file) ?? {};
    const isFoundByRendering = FOUND_BY_RENDERING.includes(code) || lines?.has(line) === true;
    return isFoundByRendering && [...rendered].length > 0 && [...rendered].every((part) => had?.rendered.has(part));
  };
  return fresh.filter((problem) => !wasUnseen(problem)).map(({ quote: _quote, ...problem }) => problem);
}
