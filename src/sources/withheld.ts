import type { FoundSite } from '../generators/existing-site.ts';
import { leastVisible, type Visibility } from '../markdown/front-matter/visibility.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import { filesBelow } from '../repository/listing.ts';
import type { Repository } from '../repository/repository.ts';
import { isPage } from '../text/file-types.ts';
import { within } from '../text/paths.ts';

/** The site whose generator would not publish a file, if there is one. */
export type WithheldBy = (file: string) => FoundSite | undefined;

function innermost(sites: FoundSite[]): (file: string) => FoundSite | undefined {
  const innermostFirst = sites.toSorted((a, b) => b.docs.length - a.docs.length);
  return (file) => innermostFirst.find(({ docs }) => within(docs, file));
}

/** How far a page is shown, by its own front matter and by its site's configuration. */
export type VisibilityOf = (file: string, page: Pick<ParsedPage, 'meta' | 'frontMatter'>) => Visibility;

/** A page from outside the docs, such as the README, is judged by the site that takes it in. */
export function matchVisibility(sites: FoundSite[], own: FoundSite): VisibilityOf {
  const siteOf = innermost(sites);
  return (file, { meta, frontMatter }) =>
    leastVisible(meta.visibility, (siteOf(file) ?? own).visibilityOf?.(file, frontMatter));
}

/** Asks the innermost site that holds a file. With `drafts`, what its generator previews is published. */
export function matchWithheld(sites: FoundSite[], drafts: boolean): WithheldBy {
  const siteOf = innermost(sites);
  return (file) => {
    const site = siteOf(file);
    if (!site) return sites.find(({ withholdsElsewhere }) => withholdsElsewhere?.(file));
    if (!site.publishes || site.publishes(file)) return undefined;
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
