import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import { fnmatch } from '../shared/patterns.ts';
import { outputCollections } from './withheld.ts';

export type Values = Record<string, unknown>;

/** The collection that holds a path of the site's source, and the path inside it. */
export function collectionOf(config: Values, path: string): { name: string; path: string } | undefined {
  const post = /(?:^|\/)_posts\/(.+)/.exec(path)?.[1];
  if (post) return { name: 'posts', path: post };
  const folder = outputCollections(config).find((item) => within(item, path));
  return folder ? { name: folder.replace(/^(.*\/)?_/, ''), path: within(folder, path) ?? path } : undefined;
}

/** A page's front matter over the `defaults` that apply to it, of which the narrowest scope wins. */
export function withDefaults(config: Values, path: string, own: Values): Values {
  const type = collectionOf(config, path)?.name ?? 'pages';
  const applying = [config.defaults]
    .flat()
    .map(asRecord)
    .map(({ scope, values }) => ({
      folder: joinPath(asText(asRecord(scope).path) ?? ''),
      only: asText(asRecord(scope).type),
      values: asRecord(values),
    }))
    .filter(({ only }) => !only || only === type)
    .filter(({ folder }) => within(folder, path) !== undefined || fnmatch(folder).test(path))
    .sort((a, b) => a.folder.length - b.folder.length || Number(Boolean(a.only)) - Number(Boolean(b.only)));
  return Object.assign({}, ...applying.map(({ values }) => values), own) as Values;
}
