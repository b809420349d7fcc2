import { hash } from '../cache/hash.ts';
import type { Store } from '../cache/store.ts';
import { writeTree } from '../system/files.ts';
import { withScratch } from '../system/lifetime.ts';
import { isPage, PAGE_EXTENSIONS } from '../text/file-types.ts';
import { git, headWithHistory, OFFLINE, runGit } from './git.ts';

export interface Rename {
  /** Empty for a file that came from nowhere that git can tell. */
  from: string;
  to: string;
  /** Under the old name, it was marked as not to be published. */
  wasDraft?: boolean;
}

/** The renames of each commit, newest first. */
export type RenameHistory = Rename[][];

/** What front matter says, in YAML, TOML or JSON, to keep a page back. */
const DRAFT = '^[ "]*((draft|devOnly)[ "]*[:=][ "]*(true|yes)|published[ "]*[:=][ "]*(false|no))';

const RENAMES = ['--raw', '--no-abbrev', '-l5000', '-z'];
const RAW_RENAME = /:\d+ \d+ (\w+) \w+ (?:R\d+\0([^\0]+)|A)\0([^\0]+)/g;
const SIMILAR = ['-M', '--diff-filter=R'];

/**
 * Git before 2.31 refuses the first. A partial clone can tell only the renames that changed nothing, so a chain may
 * have a gap there. Knowing when a name was last given keeps it from ending at another page.
 */
const DETECTIONS = [[...SIMILAR, '--diff-merges=first-parent'], SIMILAR, ['-M100%', '--diff-filter=RA']];

/**
 * Every page and a few other files, by the first two letters of the extension. Git tries each pattern on each file
 * of each folder that a commit changed, so one for each extension would take three times as long.
 */
const LIKE_PAGES = `:(icase)*.[${lettersAt(0)}][${lettersAt(1)}]*`;

/** As many ids as fit on a command line of Windows. */
const IDS_AT_ONCE = 400;

/** The renames of pages that led to the checkout. A shallow clone has none. */
export async function pageRenames(root: string, store: Store): Promise<RenameHistory> {
  const head = await headWithHistory(root);
  if (!head) return [];
  return store.remember(`renames:${hash(head)}`, async () => {
    const commits = (await logRenames(root, [LIKE_PAGES])).map((renames) =>
      renames.filter(({ to }) => isPage(to)).map((rename) => (isPage(rename.from) ? rename : { ...rename, from: '' })),
    );
    const drafts = await draftsAmong(root, [
      ...new Set(commits.flat().flatMap(({ from, blob }) => (from ? blob : []))),
    ]);
    return commits.map((renames) => renames.map(({ from, to, blob }) => ({ from, to, wasDraft: drafts.has(blob) })));
  });
}

/** The renames of any file, with those that are staged but not committed. */
export async function allRenames(root: string): Promise<RenameHistory> {
  const staged = await git(root, 'diff-index', '--relative', ...SIMILAR, ...RENAMES, 'HEAD');
  return [parseRenames(staged ?? ''), ...(await logRenames(root, []))];
}

/** Which of the files that are `gone` git takes to have become one of those that are `added`. */
export async function renamesBetween(
  gone: Map<string, Buffer>,
  added: Map<string, Buffer>,
  tempDir: string,
): Promise<Rename[]> {
  if (gone.size === 0 || added.size === 0) return [];
  return withScratch(tempDir, async (folder) => {
    writeTree(`${folder}/a`, gone);
    writeTree(`${folder}/b`, added);
    const { stdout } = await runGit(folder, ['diff', '--no-index', ...SIMILAR, ...RENAMES, 'a', 'b']);
    return parseRenames(stdout).map(({ from, to }) => ({ from: from.slice(2), to: to.slice(2) }));
  });
}

/** Each earlier name of a file, newest first, with the name that the file has now. */
export function followRenames(history: RenameHistory, exists: (file: string) => boolean): Rename[] {
  const became = new Map<string, string>();
  return history.flatMap((commit) => {
    const followed = commit.flatMap((rename) => {
      const to = became.get(rename.to) ?? rename.to;
      return rename.from && to && exists(to) ? [{ ...rename, to }] : [];
    });
    for (const { from, to } of commit) if (!from) became.set(to, '');
    for (const { from, to } of followed) became.set(from, to);
    return followed.filter(({ from, to }) => from !== to);
  });
}

function lettersAt(index: number): string {
  return [...new Set(PAGE_EXTENSIONS.map((extension) => extension.charAt(index)))].join('');
}

function parseRenames(raw: string): (Rename & { blob: string })[] {
  return [...raw.matchAll(RAW_RENAME)].map(([, blob = '', from = '', to = '']) => ({ from, to, blob }));
}

async function logRenames(root: string, pathspecs: string[]): Promise<ReturnType<typeof parseRenames>[]> {
  const log = [...OFFLINE, 'log', '--relative', '--format=%x01', '--date-order', '--no-show-signature', ...RENAMES];
  for (const detection of DETECTIONS) {
    const output = await git(root, ...log, ...detection, '--', ...pathspecs);
    if (output !== undefined)
      return output
        .split('\x01')
        .map(parseRenames)
        .filter((renames) => renames.length > 0);
  }
  return [];
}

async function draftsAmong(root: string, blobs: string[]): Promise<Set<string>> {
  const drafts = new Set<string>();
  for (let start = 0; start < blobs.length; start += IDS_AT_ONCE) {
    const found = await git(
      root,
      ...OFFLINE,
      'grep',
      '-liE',
      '--no-color',
      DRAFT,
      ...blobs.slice(start, start + IDS_AT_ONCE),
    );
    for (const blob of found?.split('\n') ?? []) drafts.add(blob);
  }
  return drafts;
}
