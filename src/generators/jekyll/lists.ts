// `site.pages`, `site.posts` and collections, as Liquid sees them.
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import type { Values } from './defaults.ts';
import { collectionNames, type SourcePage } from './source-pages.ts';

const wordsOf = (value: unknown): string[] =>
  typeof value === 'string' ? value.split(/\s+/).filter(Boolean) : asList(value);

/** A page's front matter, and what Jekyll adds to it. */
export function variablesOfPage({ path, front, url, collection }: SourcePage): Values & { path: string } {
  const address = url === undefined ? {} : { url: encodeURI(`/${url}`), dir: `/${url}`.replace(/[^/]*$/, '') };
  if (!collection) return { ...front, ...address, path, name: nameOf(path) };
  const [, day, slug = ''] = /^(?:(\d{4}-\d\d?-\d\d?)-)?(.*)\.\w+$/.exec(nameOf(path)) ?? [];
  const folders = collection === 'posts' ? path.replace(/_(posts|drafts)\/.*/, '').split('/') : [];
  return {
    slug,
    title: slug.replace(/(?:^|-)(.)/g, (_, first: string) => ` ${first.toUpperCase()}`).trim(),
    ...front,
    ...address,
    path,
    relative_path: path,
    collection,
    id: `/${joinPath(parentOf(joinPath(url ?? path)), asText(front.slug) ?? slug)}`,
    date: front.date instanceof Date ? front.date.toISOString() : (asText(front.date) ?? day ?? null),
    tags: [...asList(front.tag), ...wordsOf(front.tags)],
    categories: [...new Set([...folders.filter(Boolean), ...asList(front.category), ...wordsOf(front.categories)])],
  };
}

const compare = (a: unknown, b: unknown): number =>
  typeof a === 'number' && typeof b === 'number'
    ? a - b
    : Number(String(a) > String(b)) - Number(String(a) < String(b));

export function listsOf(config: Values, all: SourcePage[]): Values {
  const itemsOf = (name?: string): Values[] => all.filter(({ collection }) => collection === name).map(variablesOfPage);
  const collections = collectionNames(config)
    .toSorted()
    .map((label) => {
      const options = asRecord(asRecord(config.collections)[label]);
      const key = asText(options.sort_by) ?? 'date';
      const order = asList(options.order);
      const rank = ({ path }: Values): number =>
        order.findIndex((name) => String(path).endsWith(`_${label}/${name}`)) + 1 || order.length + 1;
      const docs = itemsOf(label).sort(
        (a, b) => rank(a) - rank(b) || compare(a[key], b[key]) || compare(a.path, b.path),
      );
      return { ...options, label, docs };
    });
  const posts = collections.find(({ label }) => label === 'posts')?.docs.toReversed() ?? [];
  const postsBy = (key: string): Values =>
    Object.fromEntries(
      [...new Set(posts.flatMap((post) => asList(post[key])))].map((name) => [
        name,
        posts.filter((post) => asList(post[key]).includes(name)),
      ]),
    );
  const pages = itemsOf().sort((a, b) => compare(a.name, b.name));
  return {
    ...Object.fromEntries(collections.map(({ label, docs }) => [label, docs])),
    collections,
    documents: collections.flatMap(({ docs }) => docs),
    pages,
    html_pages: pages,
    posts,
    tags: postsBy('tags'),
    categories: postsBy('categories'),
  };
}
