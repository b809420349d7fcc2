import path from 'node:path';
import { nearest } from '../report/suggest.ts';
import { stemOf } from '../sources/file-types.ts';
import { joinPath, nameOf, parentOf } from '../sources/repository.ts';
import { candidatesFor, type World } from './targets.ts';

const namesakes = new WeakMap<World['sources'], Map<string, string>>();

/** The file that a broken path most likely meant, written as a link from `from`. */
export function suggestPath(world: World, from: string, written: string): string | undefined {
  const { repo, sources } = world;
  if (!namesakes.has(sources)) {
    namesakes.set(
      sources,
      new Map([...sources.files, ...sources.pages].map((file) => [stemOf(file).toLowerCase(), file])),
    );
  }
  const misspelt = (file: string): string | undefined => {
    if (repo.kind(file)) return repo.kind(file) === 'forbidden' ? undefined : file;
    const folder = misspelt(parentOf(file));
    if (folder === undefined) return undefined;
    // Compared without the extension, which would make any two short names look alike.
    const names = new Map([...repo.list(folder).keys()].map((name) => [name.replace(/(?<=.)\.\w+$/, ''), name]));
    const name = names.get(nearest(nameOf(file).replace(/(?<=.)\.\w+$/, ''), names.keys()) ?? '');
    return name === undefined ? undefined : joinPath(folder, name);
  };
  const found =
    namesakes.get(sources)?.get(stemOf(written).toLowerCase()) ??
    candidatesFor(world, [from], written).map(misspelt).find(Boolean);
  return found && linkFrom(from, found);
}

export function linkFrom(from: string, file: string): string {
  return path.posix.relative(`/${parentOf(from)}`, `/${file}`) || '.';
}
