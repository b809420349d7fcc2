// The right path for a link, where there is exactly one.
import { candidatesFor } from '../pages/targets.ts';
import type { Correction } from '../report/problem.ts';
import type { Rename } from '../repository/renames.ts';
import type { Repository } from '../repository/repository.ts';
import { PAGE_EXTENSIONS } from '../text/file-types.ts';
import { groupBy } from '../text/group-by.ts';
import { foldersAbove, nameOf, parentOf, withoutExtension } from '../text/paths.ts';
import type { LinkContext } from './resolution.ts';
import { linkFrom } from './suggest-path.ts';

const fold = (name: string): string => name.normalize().toLowerCase();

type Moves = Record<'byFrom' | 'byTo', Map<string, Rename[]>>;

const indexes = new WeakMap<Rename[], Moves>();

/** A written path in the letter case of `file`, and otherwise as it was. Nothing if two files fit. */
export function inRightCase(repo: Repository, path: string, file: string): string | undefined {
  const hasTwin = (entry: string): boolean =>
    [...repo.list(parentOf(entry)).keys()].filter((name) => fold(name) === fold(nameOf(entry))).length > 1;
  if ([...foldersAbove(file), file].some(hasTwin)) return undefined;
  const names = file.split('/');
  const respell = (segment: string): string => {
    const [stem, extension] = [withoutExtension(segment), segment.slice(withoutExtension(segment).length)];
    for (let name = names.at(-1); name !== undefined && !/^\.*$/.test(segment); name = names.at(-1)) {
      names.pop();
      if (fold(name) === fold(segment)) return name;
      // A page may be named with no extension, or with that of its URL.
      if (fold(withoutExtension(name)) === fold(segment)) return withoutExtension(name);
      if (fold(withoutExtension(name)) === fold(stem)) return withoutExtension(name) + extension;
    }
    return segment;
  };
  return path.split('/').reverse().map(respell).reverse().join('/');
}

/** Where a path in the file `from` should lead, if git shows that its target moved, or `from` itself. */
export function afterMoves(context: LinkContext, from: string, path: string): string | undefined {
  const { repo, renames } = context;
  const { byFrom, byTo } = indexOf(renames);
  const namesNow = (file: string): string[] => byFrom.get(file)?.map(({ to }) => to) ?? [];
  const formerNames = byTo.get(from)?.map((rename) => rename.from) ?? [];
  const meantFrom = (file: string): string[] =>
    candidatesFor(context, [file], path)
      .flatMap((candidate) => [candidate, ...PAGE_EXTENSIONS.map((extension) => `${candidate}.${extension}`)])
      .flatMap((candidate) => (repo.isFile(candidate) ? [candidate] : namesNow(candidate)));
  const [found, ...others] = new Set([from, ...formerNames].flatMap(meantFrom));
  if (found === undefined || others.length > 0) return undefined;
  const link = linkFrom(from, found);
  return path.startsWith('./') && !link.startsWith('.') ? `./${link}` : link;
}

/** The change to a URL as it is written, which keeps its query and fragment. */
export function correctionOf(url: string, rightPath: string): Correction {
  const from = url.replace(/[?#].*/s, '');
  const escape = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  const escaped = rightPath.replace(/[\p{Cc}%#?()<>"'&\\]/gu, (character) =>
    character !== '%' && from.includes(character) ? character : escape(character),
  );
  const spaced = from.includes(' ') ? escaped : escaped.replaceAll(' ', '%20');
  // One who escaped letters has them escaped again.
  return { from, to: /%[c-f][\da-f]/i.test(from) ? spaced.replace(/\P{ASCII}+/gu, encodeURIComponent) : spaced };
}

function indexOf(renames: Rename[]): Moves {
  const index = indexes.get(renames) ?? {
    byFrom: groupBy(renames, ({ from }) => from),
    byTo: groupBy(renames, ({ to }) => to),
  };
  indexes.set(renames, index);
  return index;
}
