import picomatch from 'picomatch';
import { asRecord, asText } from '../../text/loose-values.ts';
import { foldersAbove, joinPath, within } from '../../text/paths.ts';
import { outputCollections } from './entries.ts';

export type Values = Record<string, unknown>;

/** The collection that holds a path of the site's source, and the path inside it. */
export function collectionOf(config: Values, path: string): { name: string; path: string } | undefined {
  const post = /(?:^|\/)_(?:posts|drafts)\/(.+)/.exec(path)?.[1];
  if (post) return { name: 'posts', path: post };
  const folder = outputCollections(config).find((item) => within(item, path));
  return folder ? { name: folder.replace(/^(.*\/)?_/, ''), path: within(folder, path) ?? path } : undefined;
}

/** A scope's path is the start of a path, or else a glob for a file or for a folder above it. */
function covers(scope: string, path: string): boolean {
  if (!scope.includes('*')) return path.startsWith(scope);
  const matches = picomatch(joinPath(scope), { nonegate: true, noextglob: true });
  return [...foldersAbove(path), path].some((item) => matches(item));
}

/** A file's front matter over the `defaults` that apply to it, of which the narrowest scope wins. */
export function withDefaults(config: Values, path: string, own: Values, isStatic = false): Values {
  const collection = collectionOf(config, path)?.name;
  const type = collection ?? (isStatic ? undefined : 'pages');
  // A scope may leave out `collections_dir`.
  const paths = [path, (collection && within(joinPath(asText(config.collections_dir) ?? ''), path)) || path];
  const applying = [config.defaults]
    .flat()
    .map(asRecord)
    .map(({ scope, values }) => ({
      start: (asText(asRecord(scope).path) ?? '').replace(/^(\.?\/|\.$)/, ''),
      only: asText(asRecord(scope).type)?.replace(/^(page|post)$/, '$&s'),
      values: asRecord(values),
    }))
    .filter(({ only, start }) => (!only || only === type) && paths.some((item) => covers(start, item)))
    .sort((a, b) => a.start.length - b.start.length || Number(Boolean(a.only)) - Number(Boolean(b.only)));
  return Object.assign({}, ...applying.map(({ values }) => values), own) as Values;
}
