import { UNBUILT_SOURCES } from '../../generators/shared/unbuilt-sources.ts';
import { count, formatSize } from '../../report/log.ts';
import type { OldSite } from '../../repository/old-site.ts';
import type { Site } from '../../site/site.ts';
import { groupBy } from '../../text/group-by.ts';
import { foldersAbove } from '../../text/paths.ts';
import type { Refusal } from './refusals.ts';

interface KeptFolder {
  /** At the top of the site, with a slash in front and behind. */
  folder: string;
  files: number;
  bytes: number;
}

const MOST_NAMES = 5;
const MOST_FOLDERS = 50;

const REASONS: Record<Refusal['reason'], string> = {
  withheld: 'the docs withhold them',
  excluded: '"exclude" names them',
  deleted: 'their sources were deleted',
  unbuilt: `they are ${UNBUILT_SOURCES}`,
  index: 'they index pages that are not kept',
};

/** What a site has of an old one, the largest folder first. */
export function keptByFolder(old: OldSite, site: Site): KeptFolder[] {
  const kept = [...old.files].filter(([name, file]) => site.get(name) === file);
  return [...groupBy(kept, ([name]) => foldersAbove(name)[0])]
    .map(([top, files]) => ({
      folder: top === undefined ? '/' : `/${top}/`,
      files: files.length,
      bytes: files.reduce((sum, [, { size }]) => sum + size, 0),
    }))
    .sort((a, b) => b.bytes - a.bytes);
}

export function describeKept(
  { name, isUnbuilt }: OldSite,
  folders: KeptFolder[],
  refusals: Map<string, Refusal>,
  hasHistory: boolean,
): string[] {
  if (isUnbuilt) return [`Nothing is kept from ${name}, which holds ${UNBUILT_SOURCES} and no built site.`];
  const total = folders.reduce((sum, { files }) => sum + files, 0);
  const list = folders.map(({ folder, files, bytes }) => `${folder} (${count(files, 'file')}, ${formatSize(bytes)})`);
  const refused = [...groupBy([...refusals], ([, { reason }]) => reason)].map(
    ([reason, files]) => `Not kept from ${name}, as ${REASONS[reason]}: ${someOf(files.map(([file]) => file).sort())}.`,
  );
  const shallow = `The checkout has no history, so a page that was deleted from the docs stays while ${name} has it. Set "fetch-depth: 0" on actions/checkout.`;
  return [
    `Kept ${count(total, 'file')} from ${name}${total > 0 ? `: ${someOf(list, MOST_FOLDERS)}` : ''}.`,
    ...refused,
    ...(hasHistory || total === 0 ? [] : [shallow]),
  ];
}

export function someOf(names: string[], most = MOST_NAMES): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
