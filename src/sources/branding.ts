import type { Repository } from '../repository/repository.ts';
import { joinPath, nameOf, parentOf } from '../text/paths.ts';
import type { Sources } from './discover.ts';

/** One image, or one for each theme. Paths are the repository's. */
export interface Logo {
  light: string;
  dark: string;
}

const ASSET_FOLDERS = [
  '',
  'assets',
  'images',
  'img',
  'media',
  'public',
  'static',
  'assets/images',
  'assets/img',
  'static/img',
  '_static',
  '_media',
];
const EXTENSIONS = ['svg', 'png', 'webp', 'jpg', 'jpeg', 'gif', 'avif'];
const THEMED = /[-_.](light|dark)(?=\.\w+$)/i;

function findImage(repo: Repository, sources: Sources, names: string[], extensions: string[]): string | undefined {
  const folders = [sources.docs, ''].flatMap((root) => ASSET_FOLDERS.map((folder) => joinPath(root, folder)));
  for (const folder of new Set(folders)) {
    for (const name of names.flatMap((stem) => extensions.map((extension) => `${stem}.${extension}`))) {
      const file = repo.find(joinPath(folder, name), true);
      if (isUsable(repo, sources, file)) return file;
    }
  }
  return undefined;
}

/** The logo that the existing site names, or else one that is found by its name. */
export function findLogo(repo: Repository, sources: Sources): Logo | undefined {
  const { light, dark } = sources.existing.identity.logo ?? {};
  if (isUsable(repo, sources, light)) return isUsable(repo, sources, dark) ? { light, dark } : pairLogo(repo, light);
  const found = findLogoByName(repo, sources);
  return found === undefined ? undefined : pairLogo(repo, found);
}

function isUsable(repo: Repository, sources: Sources, file: string | undefined): file is string {
  return (
    file !== undefined &&
    /\.(svg|png|webp|jpe?g|gif|avif|ico)$/i.test(file) &&
    repo.isFile(file) &&
    repo.size(file) > 0 &&
    !sources.isExcluded(file)
  );
}

function findLogoByName(repo: Repository, sources: Sources): string | undefined {
  const names = ['logo', 'icon'].flatMap((stem) => [
    `${stem}-light`,
    `${stem}_light`,
    stem,
    `${stem}-dark`,
    `${stem}_dark`,
  ]);
  return findImage(repo, sources, names, EXTENSIONS);
}

/** Pairs `logo.svg` or `logo-light.svg` with a `logo-dark.svg` beside it, and the other way round. */
export function pairLogo(repo: Repository, file: string): Logo {
  const plain = nameOf(file).replace(THEMED, '');
  const variant = (theme: string): string | undefined =>
    [...['-', '_', '.'].map((separator) => plain.replace(/(?=\.\w+$)/, separator + theme)), plain]
      .map((name) => repo.find(joinPath(parentOf(file), name), true))
      .find((found) => found !== undefined && repo.isFile(found));
  return { light: variant('light') ?? file, dark: variant('dark') ?? file };
}

export function canBeFavicon(file: string): boolean {
  return /\.(svg|png|ico|gif|jpe?g)$/i.test(file);
}

export function findFavicon(repo: Repository, sources: Sources): string | undefined {
  const { favicon } = sources.existing.identity;
  if (isUsable(repo, sources, favicon) && canBeFavicon(favicon)) return favicon;
  return findImage(repo, sources, ['favicon'], ['svg', 'png', 'ico']);
}
