// The warning about what a switch would take offline. It reads the names of a branch's files, and none of them.
import { UNBUILT_SOURCES } from '../../generators/shared/unbuilt-sources.ts';
import type { PublishedFrom } from '../../plan/site-request.ts';
import { count } from '../../report/log.ts';
import type { Loss } from '../../report/losses.ts';
import { git, OFFLINE } from '../../repository/git.ts';
import { findOldRef, listOldNames, type OldRef } from '../../repository/old-site-ref.ts';
import type { Origin } from '../../repository/origin.ts';
import { isPage } from '../../text/file-types.ts';
import { groupBy } from '../../text/group-by.ts';
import { foldersAbove, joinPath, within } from '../../text/paths.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import { isHtml } from '../keep/refusals.ts';
import { lossesOf } from './lost-files.ts';
import { matchThemeFiles } from './theme-files.ts';

export const USUAL_BRANCH = 'gh-pages';

const TIMEOUT_MS = 15_000;
const MOST_NAMED = 5;

export interface PublishedBranch {
  branch: string;
  folder: string;
  /** It is the branch of the docs themselves, which `keep` cannot publish. */
  isOwn: boolean;
  /** From the root of the site. */
  names: string[];
}

/** The branch as the clone has it. It never uses the network. */
export async function findLocalBranch(root: string, name: string): Promise<OldRef | undefined> {
  const refs = [`refs/remotes/origin/${name}`, `refs/heads/${name}`];
  const listing = await git(root, ...OFFLINE, 'for-each-ref', '--format=%(objectname) %(refname)', ...refs);
  const rows = listing?.split('\n').map((line) => line.split(' ')) ?? [];
  const [id] = refs.flatMap((ref) => rows.find(([, full]) => full === ref) ?? []);
  return id ? { name, id, from: { id } } : undefined;
}

/** Lists the branch that Pages may serve today. It never rejects, and gives up on a remote that is slow. */
export function listPublished(
  { machine, store }: Pick<BuildTools, 'machine' | 'store'>,
  root: string,
  origin: Origin,
  { branch, folder = '', mayFetch }: PublishedFrom,
): Promise<PublishedBranch | undefined> {
  const source = { root, origin, input: 'keep', tempDir: machine.tempDir };
  const list = async (): Promise<PublishedBranch | undefined> => {
    const name = branch ?? USUAL_BRANCH;
    // A whole clone has every branch, so only one that Pages names is worth a question to the remote.
    const asks = mayFetch && (branch ?? (await git(source.root, 'rev-parse', '--is-shallow-repository')) === 'true');
    const ref = await (asks ? findOldRef(source, name) : findLocalBranch(source.root, name));
    if (!ref) return undefined;
    const all = await store.remember(`published:${ref.id}`, () => listOldNames(source, ref));
    const names = all.flatMap((file) => within(folder, file) ?? []);
    return { branch: name, folder, isOwn: name === origin.editRef && branch !== undefined, names };
  };
  const late = new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), TIMEOUT_MS).unref());
  return Promise.race([list().catch(() => undefined), late]);
}

/** What the branch has that readers would miss, where `served` are the paths of the new site. */
export function goingOffline({ names, isOwn, folder }: PublishedBranch, served: string[]): Loss[] {
  const isTheme = matchThemeFiles(names.some(isHtml) || isOwn ? undefined : new Set());
  // A link to a folder is listed as one name.
  const ours = new Set([...served, ...served.flatMap(foldersAbove)]);
  // Jekyll turns these into pages, as we do. Beside a project's code, only built pages were meant for readers.
  const isSource = (file: string): boolean =>
    isOwn && (isPage(file) || /(^|\/)_/.test(file) || (folder === '' && !isHtml(file)));
  const missing = names.filter((file) => !ours.has(file) && !isTheme(file) && !isSource(file));
  return lossesOf(missing, served);
}

/** Whether `keep` could publish the branch: Markdown with no built page beside it is for Jekyll. */
export function canKeep({ names, folder, isOwn }: PublishedBranch): boolean {
  const isBuilt = names.some((file) => /^index\.(html|yaml)$/.test(file)) || !names.includes('index.md');
  return isBuilt && folder === '' && !isOwn && !names.some((file) => /^_(layouts|includes|posts)\//.test(file));
}

/** How much is lost, with the largest parts by name. */
export function describeLosses(losses: Loss[]): string {
  const parts = [...groupBy(losses, ({ folder, url }) => folder ?? url)].sort(([, a], [, b]) => b.length - a.length);
  // A file at the top, such as a chart index, would never be among the largest, and may matter most.
  const atTop = parts.filter(([name]) => /^\/[^/]+\.\w+$/.test(name)).slice(0, 3);
  const named = [...parts.filter((part) => !atTop.includes(part)).slice(0, MOST_NAMED - atTop.length), ...atTop];
  const rest = losses.length - named.reduce((sum, [, items]) => sum + items.length, 0);
  const list = named.map(([name, { length }]) => (length > 1 ? `${length} in ${name}` : name));
  return `${count(losses.length, 'URL')} that this site lacks (${list.join(', ')}${rest > 0 ? ` and ${rest} more` : ''})`;
}

export function offlineWarning(published: PublishedBranch, losses: Loss[]): string | undefined {
  if (losses.length === 0) return undefined;
  const { branch, folder } = published;
  const where = folder ? `The folder "${folder}" of the branch "${branch}"` : `The branch "${branch}"`;
  return [
    `${where} holds ${describeLosses(losses)}, which Pages does not serve once its source is GitHub Actions.`,
    adviceFor(published, losses),
    'To let them go, add "keep: none".',
  ].join(' ');
}

function adviceFor(published: PublishedBranch, losses: Loss[]): string {
  const { branch, folder, isOwn } = published;
  if (canKeep(published))
    return `To publish them too, add "keep: ${branch}" under "with" in the workflow; "docs-action check --against ${branch}" lists them.`;
  if (!isOwn && folder === '')
    return `The branch holds ${UNBUILT_SOURCES}, which "keep" cannot publish: move its pages into the docs, or build it in an earlier step and name the result in "static_files".`;
  const folders = [...new Set(losses.flatMap((loss) => loss.folder?.slice(1, -1) ?? []))].slice(0, MOST_NAMED);
  const pairs = folders.map((name) => `${joinPath(isOwn ? '' : branch, folder, name)}=${name}`).join(', ');
  const line = pairs
    ? `add "static_files: ${pairs}" under "with" in the workflow`
    : 'name their folders in "static_files"';
  return `To publish them too, ${isOwn ? '' : `check the branch out into the folder "${branch}" and `}${line}.`;
}
