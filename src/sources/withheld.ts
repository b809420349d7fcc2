import type { FoundSite } from '../generators/existing-site.ts';
import { filesBelow } from '../repository/listing.ts';
import type { Repository } from '../repository/repository.ts';
import { isPage } from '../text/file-types.ts';
import { within } from '../text/paths.ts';

/** The site whose generator would not publish a file, if there is one. */
export type WithheldBy = (file: string) => FoundSite | undefined;

/** Asks the innermost site that holds a file. With `drafts`, what its generator previews is published. */
export function matchWithheld(sites: FoundSite[], drafts: boolean): WithheldBy {
  const innermostFirst = sites.toSorted((a, b) => b.docs.length - a.docs.length);
  return (file) => {
    const site = innermostFirst.find(({ docs }) => within(docs, file));
    if (!site?.publishes || site.publishes(file)) return undefined;
    return drafts && site.previews?.(file) ? undefined : site;
  };
}

/**
 * The sites whose rules hold in a docs folder: its own, those inside it, and one that it is a part of.
 * A folder of which an outer site publishes no page is no part of that site.
 */
export function governingSites(repo: Repository, own: FoundSite, hasOwn: boolean, all: FoundSite[]): FoundSite[] {
  const inner = all.filter(({ docs }) => within(own.docs, docs));
  const outer = all.filter(
    (site) =>
      within(site.docs, own.docs) &&
      filesBelow(repo, own.docs, (file) => site.publishes?.(file) === false).some(isPage),
  );
  return [...inner, ...(hasOwn || outer.length === 0 ? [own] : outer)];
}
