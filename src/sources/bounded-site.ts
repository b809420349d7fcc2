// Puts a generator's site under the bound from the outside, since any of its parts may apply an author's patterns.
import type { FoundSite } from '../generators/existing-site.ts';
import { plainSite } from '../generators/index.ts';
import { tooCostly } from '../report/limits.ts';
import type { Repository } from '../repository/repository.ts';
import { Bound, TOO_COSTLY } from '../system/bound.ts';
import { joinPath, parentOf, within } from '../text/paths.ts';
import { isForeign } from './folders.ts';

type Rule = (file: string) => boolean;

export function boundFor(repo: Repository): Bound {
  return new Bound(() => repo.filesUsed().length);
}

/** Stands for a site that could not be read within the bound. Nothing says what it withholds, so it withholds all. */
export function unreadSite(repo: Repository, generator: string, folder: string): FoundSite {
  const configFile = repo.filesUsed().findLast((file) => /^(\.[^/]+\/)?[^/]+$/.test(within(folder, file) ?? ''));
  const at = { file: configFile ?? (folder || '.'), line: 1 };
  repo.problems.push(
    tooCostly(at, `Reading this site of ${generator}`, `all of ${folder || 'the repository'} is withheld`),
  );
  return { docs: folder, configFile, publishes: () => false, withholdsUsedFiles: true };
}

/** The same site, whose costly parts are left out. Their problems join the repository's, as they may come at any stage. */
export function boundedSite(repo: Repository, site: FoundSite): FoundSite {
  const { docs, publishes, previews, withholdsElsewhere, urlOf, links, navigation, redirects, homeScript } = site;
  const report = (what: string, outcome: string): void => {
    const problem = tooCostly({ file: site.configFile ?? (docs || '.'), line: 1 }, what, outcome);
    if (!repo.problems.some(({ file, message }) => file === problem.file && message === problem.message))
      repo.problems.push(problem);
  };
  const attempt = <T>(what: string, outcome: string, work: () => T): T | undefined => {
    const result = boundFor(repo).run(work);
    if (result !== TOO_COSTLY) return result;
    report(what, outcome);
    return undefined;
  };
  let isInDoubt = false;
  let isPartlyUnread = false;
  const rule = (decide: Rule | undefined): Rule => {
    const answer = decide ? answerAhead(repo, docs, decide) : (): boolean => true;
    return (file) => {
      const result = isPartlyUnread ? false : answer(file);
      if (result !== TOO_COSTLY) return result;
      if (!isInDoubt)
        report(
          `Matching "${file}" against this site's patterns`,
          'it is withheld, as is any other file that cannot be matched',
        );
      isInDoubt = true;
      return false;
    };
  };

  const allowsElsewhere = withholdsElsewhere && rule((file) => !withholdsElsewhere(file));

  const series = <Args extends unknown[], T>(work: (...args: Args) => T): ((...args: Args) => T | undefined) => {
    let bound: Bound | undefined;
    return (...args) => {
      const result = (bound ??= boundFor(repo)).run(() => work(...args));
      if (result !== TOO_COSTLY) return result;
      report("Matching a URL against this site's patterns", 'they are not applied to it');
      return undefined;
    };
  };

  const bounded: FoundSite = {
    docs,
    publishes: rule(publishes),
    ...(previews && { previews: rule(previews) }),
    ...(allowsElsewhere && { withholdsElsewhere: (file) => !allowsElsewhere(file) }),
    ...(site.hasUrlPatterns && { urlOf: urlOf && series(urlOf), links: links && ((pages) => series(links(pages))) }),
    ...(navigation && {
      navigation: (request) => attempt('Making the navigation', 'it follows the folders', () => navigation(request)),
    }),
    ...(redirects && {
      redirects: (...args) => attempt('Making the redirects', 'they are left out', () => redirects(...args)) ?? [],
    }),
    ...(site.blog && {
      blog: (...args) => attempt('Making the blog', 'its lists and feeds are left out', () => site.blog?.(...args)),
    }),
    ...(homeScript && {
      homeScript: (...args) => attempt('Making the redirects', 'they are left out', () => homeScript(...args)) ?? '',
    }),
    get withholdsUsedFiles() {
      return isInDoubt || isPartlyUnread || site.withholdsUsedFiles;
    },
  };
  // A part that is worked out only for the chosen site stays so.
  for (const [key, part] of Object.entries(Object.getOwnPropertyDescriptors(site))) {
    if (key in bounded) continue;
    const get = (): unknown => {
      const read = isPartlyUnread
        ? undefined
        : attempt('Reading this site', 'its pages are withheld', () => ({ value: Reflect.get(site, key) as unknown }));
      isPartlyUnread ||= !read;
      return read ? read.value : Reflect.get(plainSite(docs), key);
    };
    Object.defineProperty(bounded, key, part.get ? { get, enumerable: true } : part);
  }
  return bounded;
}

/** A timer for each file would slow a build, so a question is answered along with those that are likely to follow. */
function answerAhead(repo: Repository, docs: string, decide: Rule): (file: string) => boolean | typeof TOO_COSTLY {
  const answers = new Map<string, boolean | typeof TOO_COSTLY>();
  let bound: Bound | undefined;
  const answer = (files: string[]): void => {
    const open = [...new Set(files)].filter((file) => !answers.has(file));
    for (const [index, result] of (bound ??= boundFor(repo)).map(open, decide).entries())
      answers.set(open[index] as string, result);
  };
  const entriesOf = (folder: string): string[] =>
    [...repo.list(folder)].flatMap(([name, kind]) => {
      if (kind === 'file') return joinPath(folder, name);
      return kind === 'folder' && !isForeign(name) ? `${joinPath(folder, name)}/` : [];
    });
  const visited = new Set<string>();
  return (file) => {
    if (answers.has(file)) return answers.get(file) ?? false;
    const folder = parentOf(file.replace(/\/$/, ''));
    const beside = within(docs, folder) === undefined || visited.has(folder) ? [] : entriesOf(folder);
    visited.add(folder);
    answer([file, ...beside]);
    const inner = beside.filter((entry) => entry.endsWith('/') && answers.get(entry) === true);
    answer(inner.flatMap((entry) => entriesOf(entry.slice(0, -1))));
    return answers.get(file) ?? false;
  };
}
