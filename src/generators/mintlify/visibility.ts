// Who sees a page of Mintlify, and where it is listed.
import { leastVisible, type Visibility } from '../../markdown/front-matter/visibility.ts';
import type { Location } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { withoutPageExtension } from '../../text/file-types.ts';
import { lineAt } from '../../text/lines.ts';
import { asBoolean, asList, asRecord } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { visibilityByRobots } from '../shared/robots.ts';
import { writtenKey } from '../shared/written-front-matter.ts';
import { partsOf } from './navigation.ts';

/** What a page has from the divisions around it. */
interface Placing {
  isHidden: boolean;
  isPublic: boolean;
}

/** Signing in is turned on outside the repository. Its one sign is that something is marked as public. */
export function findPublicMark(repo: Repository, configFiles: string[], pages: string[]): Location | undefined {
  for (const file of configFiles) {
    const text = repo.text(file) ?? '';
    const index = text.search(/"public"\s*:\s*true/);
    if (index >= 0) return { file, line: lineAt(text, index) };
  }
  return pages.flatMap((file) => {
    const written = writtenKey(repo, file, 'public');
    return written && asBoolean(written.value) ? { file, line: written.line } : [];
  })[0];
}

export function readVisibility(
  config: Record<string, unknown>,
  docs: string,
  needsSignIn: boolean,
): FoundSite['visibilityOf'] {
  const placings = placingsIn(config.navigation);
  const seo = asRecord(config.seo);
  const indexesAll = seo.indexing === 'all' || seo.indexHiddenPages === true;
  // A navigation of which a part cannot be read does not show which pages it leaves out.
  const isWhole = placings.size > 0 && !JSON.stringify(config.navigation).includes('"$ref"');
  return (file, front): Visibility | undefined => {
    const path = within(docs, file);
    if (path === undefined) return undefined;
    const places = placings.get(withoutPageExtension(path)) ?? [];
    const isPublic = asBoolean(front.public) ?? (!needsSignIn || places.some((place) => place.isPublic));
    if (!isPublic || asList(front.groups).length > 0) return 'withheld';
    const isHidden = asBoolean(front.hidden) ?? (places.length > 0 ? places.some((place) => place.isHidden) : isWhole);
    return leastVisible(
      asBoolean(front.noindex) || (isHidden && !indexesAll) ? 'unlisted' : undefined,
      visibilityByRobots(front.robots ?? asRecord(seo.metatags).robots),
      asBoolean(front.searchable) === false ? 'unsearched' : undefined,
    );
  };
}

/** Each place that the navigation gives a page, by the page's path with no extension. */
function placingsIn(navigation: unknown): Map<string, Placing[]> {
  const found = new Map<string, Placing[]>();
  const visit = (value: unknown, outer: Placing): void => {
    if (typeof value === 'string') {
      const name = withoutPageExtension(joinPath(value));
      found.set(name, [...(found.get(name) ?? []), outer]);
      return;
    }
    const item = asRecord(value);
    const own = {
      isHidden: typeof item.hidden === 'boolean' ? item.hidden && item.searchable !== true : outer.isHidden,
      isPublic: typeof item.public === 'boolean' ? item.public : outer.isPublic,
    };
    for (const part of [item.root ?? [], item.languages ?? [], partsOf(item)].flat()) visit(part, own);
  };
  for (const top of [navigation].flat()) visit(top, { isHidden: false, isPublic: false });
  return found;
}
