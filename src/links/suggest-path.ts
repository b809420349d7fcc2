import path from 'node:path';
import { candidatesFor, type MappedDocs } from '../pages/targets.ts';
import { nearest } from '../report/suggest.ts';
import { stemOf } from '../text/file-types.ts';
import { joinPath, nameOf, parentOf, withoutExtension } from '../text/paths.ts';

const namesakes = new WeakMap<MappedDocs['sources'], Map<string, string>>();

/** The file that a broken path most likely meant, written as a link from `from`. */
export function suggestPath(context: MappedDocs, from: string, written: string): string | undefined {
  const { repo, sources } = context;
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
    const names = new Map([...repo.list(folder).keys()].map((name) => [withoutExtension(name), name]));
    const name = names.get(nearest(withoutExtension(nameOf(file)), names.keys()) ?? '');
    return name === undefined ? undefined : joinPath(folder, name);
  };
  const found =
    namesakes.get(sources)?.get(stemOf(written).toLowerCase()) ??
    candidatesFor(context, [from], written).map(misspelt).find(Boolean);
  return found && linkFrom(from, found);
}

export function linkFrom(from: string, file: string): string {
  return path.posix.relative(`/${parentOf(from)}`, `/${file}`) || '.';
}
