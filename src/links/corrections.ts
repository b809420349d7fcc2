// The right path for a link, where there is exactly one.
import { candidatesFor } from '../pages/targets.ts';
import type { Correction } from '../report/problem.ts';
import type { Rename } from '../repository/renames.ts';
import type { Repository } from '../repository/repository.ts';
import { PAGE_EXTENSIONS } from '../text/file-types.ts';
import { foldersAbove, nameOf, parentOf } from '../text/paths.ts';
import type { LinkContext } from './resolution.ts';
import { linkFrom } from './suggest-path.ts';

const fold = (name: string): string => name.normalize().toLowerCase();
const withoutExtension = (name: string): string => name.replace(/(?<=.)\.\w+$/, '');

/** The present names of each earlier one, and the earlier names of each present one. */
type Moves = Record<'from' | 'to', Map<string, string[]>>;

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
  const moves = indexOf(renames);
  const meantFrom = (file: string): string[] =>
    candidatesFor(context, [file], path)
      .flatMap((candidate) => [candidate, ...PAGE_EXTENSIONS.map((extension) => `${candidate}.${extension}`)])
      .flatMap((candidate) => (repo.isFile(candidate) ? [candidate] : (moves.from.get(candidate) ?? [])));
  const [found, ...others] = new Set([from, ...(moves.to.get(from) ?? [])].flatMap(meantFrom));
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
  const by = (key: 'from' | 'to', value: 'from' | 'to'): Map<string, string[]> => {
    const index = new Map<string, string[]>();
    for (const rename of renames) index.set(rename[key], [...(index.get(rename[key]) ?? []), rename[value]]);
    return index;
  };
  const index = indexes.get(renames) ?? { from: by('from', 'to'), to: by('to', 'from') };
  indexes.set(renames, index);
  return index;
}
