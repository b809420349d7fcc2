import { CONVENTIONS } from '../generators/index.ts';
import type { Options } from '../options/parse.ts';
import { filesBelow } from '../repository/listing.ts';
import type { Repository } from '../repository/repository.ts';
import { isPage } from '../text/file-types.ts';
import { matchExcluded } from './exclude.ts';
import type { Configured } from './existing-site.ts';
import { matchWithheld } from './withheld.ts';

export const USUAL_FOLDERS = ['docs', 'doc', 'documentation'];

const SITE_FOLDERS = ['website', 'site', 'www', 'web', 'docs-site', 'docsite', 'apps/docs', 'packages/docs'];

const OTHER_PLACES = [
  ...['', ...SITE_FOLDERS].flatMap((site) =>
    ['src/content/docs', 'content/docs', 'docs', 'content', 'pages/docs'].map((name) =>
      site ? `${site}/${name}` : name,
    ),
  ),
  ...SITE_FOLDERS.filter((name) => name.includes('docs')),
  'src/docs',
  'guide',
  'guides',
  'manual',
  'handbook',
  'book',
  'wiki',
];

/** A folder that may be the docs. */
export interface Candidate {
  docs: string;
  pages: number;
  configured?: Configured;
}

/** The folders that hold pages, by what speaks for them. */
export interface Candidates {
  configured: Candidate[];
  usual: Candidate[];
  others: Candidate[];
}

/** The folders of this repository that have a name which docs often have, whatever they hold. */
export function likelyFolders(repo: Repository): Record<'usual' | 'others', string[]> {
  const present = (folders: string[]): string[] =>
    [...new Set(folders.flatMap((folder) => repo.find(folder, true) ?? []))].filter(
      (folder) => repo.kind(folder) === 'folder',
    );
  const usual = present(
    USUAL_FOLDERS.flatMap((name) => [...CONVENTIONS.flatMap(({ docsIn }) => docsIn?.(name) ?? []), name]),
  );
  return { usual, others: present(OTHER_PLACES).filter((folder) => !usual.includes(folder)) };
}

export function findCandidates(repo: Repository, options: Options, sites: Configured[]): Candidates {
  const weigh = (docs: string, configured = sites.find(({ site }) => site.docs === docs)): Candidate[] => {
    const isExcluded = matchExcluded(docs, options.exclude);
    // What is withheld only in doubt still counts, or another folder would be published in its place, and in silence.
    const isInDoubt = configured?.site.problems?.some(({ code }) => code === 'withheld');
    const withheldBy = matchWithheld(configured && !isInDoubt ? [configured.site] : [], options.drafts);
    const isLeftOut = (file: string): boolean => isExcluded(file) || withheldBy(file) !== undefined;
    const pages = filesBelow(repo, docs, isLeftOut).filter(isPage).length;
    return pages > 0 ? [{ docs, pages, configured }] : [];
  };
  const { usual, others } = likelyFolders(repo);
  return {
    configured: sites.flatMap((found) => weigh(found.site.docs, found)),
    usual: usual.flatMap((folder) => weigh(folder)),
    others: others.flatMap((folder) => weigh(folder)),
  };
}
