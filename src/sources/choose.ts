import type { Options } from '../options/parse.ts';
import { count } from '../report/log.ts';
import type { Problem } from '../report/problem.ts';
import { filesIn } from '../repository/listing.ts';
import type { Repository } from '../repository/repository.ts';
import { isPage } from '../text/file-types.ts';
import { within } from '../text/paths.ts';
import { findCandidates, USUAL_FOLDERS, type Candidate, type Candidates } from './candidates.ts';
import { matchExcluded } from './exclude.ts';
import type { Configured } from './existing-site.ts';
import { isBoilerplate, largestFolder } from './folders.ts';

/** The docs folder, and how it came to be chosen. */
export interface Choice {
  docs: string;
  /** No folder was found, so only the files at the root are published. */
  isRootOnly: boolean;
  configured?: Configured;
  /** The folder with a usual name that was passed over. */
  passedOver?: string;
  explanation: string;
  problems: Problem[];
}

/** A configuration in one of these is the project's own, however few pages it has. */
const USUAL_HOMES = ['', ...USUAL_FOLDERS, 'book', 'guide'];

/** How many pages of a folder with no configuration weigh as much as one page of a folder with one. */
const CONFIGURED_WEIGHT = 3;

/** A folder with no more pages than this may only point to the docs. */
const STUB_PAGES = 3;

export function namedChoice(docs: string, sites: Configured[]): Choice {
  const configured = sites.find(({ site }) => site.docs === docs);
  const explanation = `The docs are in ${label(docs)}, which the "docs" input names.`;
  return { docs, isRootOnly: false, configured, explanation, problems: [] };
}

/** Follows a generator's configuration, else weighs the usual places, else takes the files at the root. */
export function chooseDocs(repo: Repository, options: Options, sites: Configured[]): Choice {
  const candidates = findCandidates(repo, options, sites);
  const isExcluded = matchExcluded('', options.exclude);
  const rootPages = filesIn(repo, '').filter((file) => isPage(file) && !isExcluded(file));
  const chosen = pick(candidates, rootPages.filter((file) => !isBoilerplate(file)).length);
  if (!chosen) return rootChoice(rootPages, largestFolder(repo, isExcluded));

  const { docs, pages, configured } = chosen;
  const [usual] = candidates.usual;
  // A folder whose pages the site takes in is no rival.
  const placed = [...(configured?.site.places?.keys() ?? [])];
  const runnerUp = [...candidates.configured, ...candidates.usual, ...candidates.others]
    .filter((other) => within(docs, other.docs) === undefined && within(other.docs, docs) === undefined)
    .filter((other) => !placed.some((file) => within(other.docs, file)))
    .sort((a, b) => b.pages - a.pages)
    .find((other) => other === usual || other.pages * 2 >= pages);
  const sentences = [
    `The docs are in ${label(docs)} (${count(pages, 'page')}), ${reasonFor(chosen, usual)}.`,
    runnerUp &&
      `The runner-up is ${runnerUp.docs} (${count(runnerUp.pages, 'page')}); set "docs" to publish it instead.`,
  ];
  const passedOver = usual?.docs === docs ? undefined : usual?.docs;
  return { docs, isRootOnly: false, configured, passedOver, explanation: sentences.join(' ').trim(), problems: [] };
}

function pick({ configured, usual: [usual], others }: Candidates, rootPages: number): Candidate | undefined {
  // A configuration that names a folder says more than one that only lies among pages.
  const rank = ({ docs, configured: found }: Candidate): number =>
    USUAL_HOMES.indexOf(found?.home ?? '') + (found?.home === docs ? USUAL_HOMES.length : 0);
  const [own] = configured
    .filter(({ configured: found }) => found && USUAL_HOMES.includes(found.home))
    .sort((a, b) => rank(a) - rank(b));
  if (own) return own;

  // Of two folders, one inside the other, the earlier in the list is the more telling.
  const places = others.filter(
    ({ docs }, index) => !others.slice(0, index).some((earlier) => within(docs, earlier.docs) !== undefined),
  );
  const weight = (candidate: Candidate): number => candidate.pages * (candidate.configured ? CONFIGURED_WEIGHT : 1);
  const rivals = [...configured, ...places].sort((a, b) => weight(b) - weight(a));
  if (!usual) return rivals.find((rival) => weight(rival) > Math.max(1, rootPages));
  return rivals.find((rival) => displaces(rival, usual)) ?? usual;
}

/** A folder with a usual name gives way only where it is clearly not the docs. */
function displaces(rival: Candidate, usual: Candidate): boolean {
  if (usual.configured) return false;
  if (within(usual.docs, rival.docs)) return rival.configured !== undefined && rival.pages >= usual.pages * 0.8;
  if (usual.pages > STUB_PAGES) return rival.configured !== undefined && isFarLarger(rival.pages, usual.pages);
  return rival.configured ? rival.pages > usual.pages * 2 : isFarLarger(rival.pages, usual.pages);
}

function isFarLarger(pages: number, than: number): boolean {
  return pages >= than * 3 && pages - than >= 5;
}

function reasonFor(chosen: Candidate, usual: Candidate | undefined): string {
  const { configured } = chosen;
  if (configured) return `as ${configured.site.configFile ?? 'its configuration'} sets up for ${configured.generator}`;
  return chosen === usual ? 'a usual name for them' : 'the largest of the places where docs are often kept';
}

function rootChoice(rootPages: string[], largest: Candidate | undefined): Choice {
  const choice = { docs: '', isRootOnly: true, problems: [] };
  const explanation = 'No docs folder was found, so the Markdown files at the root are published.';
  if (!largest || largest.pages * 2 < rootPages.length) return { ...choice, explanation };
  const holds = `${largest.docs} holds ${count(largest.pages, 'page')}`;
  const own = rootPages.filter((file) => !isBoilerplate(file)).length;
  const message = `Only the files at the root are published, but ${holds}. Set "docs: ${largest.docs}" to publish them, or name that folder in "exclude".`;
  const file = rootPages.find((name) => /^readme\./i.test(name)) ?? rootPages[0];
  return {
    ...choice,
    explanation: `${explanation} The folder ${holds}; set "docs" to publish it instead.`,
    problems:
      !file || isFarLarger(largest.pages, own + 1)
        ? [{ code: 'docs-folder', file: file ?? largest.docs, line: 1, message }]
        : [],
  };
}

function label(docs: string): string {
  return docs || 'the root folder';
}
