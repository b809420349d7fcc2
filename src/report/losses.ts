import { count } from './log.ts';

/** Why an address of the old site stops working, in the order of the report. */
const CAUSES = {
  feed: {
    what: 'feed',
    why: 'would go offline, so subscribers get no more posts',
    fix: 'Keep the configuration that makes the feed, or publish its last state with "keep".',
  },
  'feed-entry': {
    what: 'feed item',
    why: 'would have another id or be left out, and feed readers show an item with a new id again',
    fix: 'Ids mostly hold the address, so check that "site" and "base" are those of the old site.',
  },
  version: {
    what: 'URL',
    why: 'of other versions would go offline',
    fix: 'Publish them as they are with "keep", or build them from their tags with "versions".',
  },
  folder: {
    what: 'URL',
    why: 'would go offline with folders that the docs have nothing in',
    fix: 'Publish them as they are with "keep", or with "static_files" if a step of the workflow makes them.',
  },
  page: {
    what: 'page',
    why: 'would go offline',
    fix: 'List each under "redirect_from" in the page that replaces it, or publish it as it is with "keep".',
  },
  file: {
    what: 'file',
    why: 'would go offline',
    fix: 'Publish them as they are with "keep", or put them in the docs folder.',
  },
  sitemap: {
    what: 'sitemap',
    why: 'would go offline',
    fix: 'Give search engines /sitemap.xml in its place.',
  },
  index: {
    what: 'file',
    why: 'would not be kept, as they list or quote a page that is not',
    fix: 'To publish one anyway, remove that page from it and put it in the docs folder.',
  },
  inventory: {
    what: 'name',
    why: "in objects.inv would be missing, which breaks links from other projects' docs",
    fix: 'Document them with "api", or publish the old reference with "keep".',
  },
  anchor: {
    what: 'anchor',
    why: 'would be missing, so links to them open the top of the page',
    fix: 'Where a section still exists, put <a id="OLD-ANCHOR"></a> before its heading.',
  },
  deleted: {
    what: 'URL',
    why: 'would go offline, as git shows that their sources were deleted',
    fix: 'To lead readers on, list each under "redirect_from" in another page.',
  },
  withheld: {
    what: 'URL',
    why: 'would go offline, as the docs withhold them or "exclude" names them',
    fix: 'Nothing needs doing, unless they are meant to be public.',
  },
} as const;

export type Cause = keyof typeof CAUSES;

export interface Loss {
  cause: Cause;
  /** From the root of the site, with a slash in front. */
  url: string;
  /** The anchor, the id of a feed's entry or the name, where the URL itself still works. */
  part?: string;
  /** The folder that is lost as a whole. */
  folder?: string;
}

interface LossGroup {
  cause: Cause;
  /** The author chose it, so it fails no check. */
  intended: boolean;
  message: string;
  fix: string;
  items: Omit<Loss, 'cause'>[];
}

/** How the planned site compares with an old one. */
export interface Comparison {
  against: string;
  /** The old site's URLs, without the files of its theme. */
  urls: number;
  working: number;
  /** The files of the old theme that are not served. */
  themeFiles: number;
  /** The items of all groups that are not intended. */
  lost: number;
  groups: LossGroup[];
}

export function isIntended(cause: Cause): boolean {
  return cause === 'withheld' || cause === 'deleted';
}

export function groupLosses(losses: Loss[]): LossGroup[] {
  return (Object.keys(CAUSES) as Cause[]).flatMap((cause) => {
    const items = losses.filter((loss) => loss.cause === cause).map(({ url, part, folder }) => ({ url, part, folder }));
    const { what, why, fix } = CAUSES[cause];
    const message = `${count(items.length, what)} ${why}.`;
    return items.length > 0 ? [{ cause, intended: isIntended(cause), message, fix, items }] : [];
  });
}

/** The comparison for a terminal. A folder that is lost as a whole takes one line. */
export function comparisonLines({ against, urls, working, themeFiles, lost, groups }: Comparison): string[] {
  const theme = themeFiles > 0 ? `, not counting ${count(themeFiles, 'file')} of its theme` : '';
  return [
    ...groups.flatMap(({ cause, intended, message, fix, items }) => [
      '',
      `${cause}${intended ? ' (on purpose)' : ''}: ${message}`,
      `  ${fix}`,
      ...itemLines(cause, items).map((line) => `    ${line}`),
    ]),
    '',
    `Of ${count(urls, 'URL')} in ${against}, ${working} would still work${theme}. ${lost === 0 ? 'Nothing is lost' : `${lost} ${lost === 1 ? 'loss' : 'losses'} in all`}.`,
  ];
}

function itemLines(cause: Cause, items: LossGroup['items']): string[] {
  const folders = new Map<string, number>();
  const lines: string[] = [];
  for (const { url, part, folder } of items) {
    if (folder !== undefined) folders.set(folder, (folders.get(folder) ?? 0) + 1);
    else lines.push(part === undefined ? url : `${url}${cause === 'anchor' ? '#' : ' '}${part}`);
  }
  return [...[...folders].map(([folder, size]) => `${folder} (${count(size, 'URL')})`), ...lines];
}
