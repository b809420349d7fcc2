// The feeds of jekyll-feed, and those that a site writes as templates.
import type { Location, Problem } from '../../report/problem.ts';
import { lineAt } from '../../text/lines.ts';
import { asBoolean, asList, asNumber, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { Feed } from '../blog.ts';
import type { Values } from './defaults.ts';
import { usesPlugin } from './plugins.ts';
import type { Doc, Site } from './posts.ts';
import type { Publishing } from './publishing.ts';
import { collectionNames, filesBelow, frontMatterOf } from './source-pages.ts';

const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
const titleOf = (config: Values): string | undefined => asText(config.title ?? config.name);

/** Ids start with the address that the site gives itself, even where it is served at another. */
function rootOf({ url, baseurl }: Values): string {
  const origin = asText(url)?.replace(/\/$/, '');
  if (!origin || typeof baseurl !== 'string') return '{root}';
  return `${[origin, joinPath(baseurl)].filter(Boolean).join('/')}/`;
}

export function pluginFeeds(site: Site, docs: Doc[]): Feed[] {
  const { repo, source, config, configFile } = site;
  if (!usesPlugin(repo, source, config, 'jekyll-feed')) return [];
  const options = asRecord(config.feed);
  const text = repo.text(configFile) ?? '';
  const at = { file: configFile, line: lineAt(text, Math.max(0, text.indexOf('jekyll-feed'))) };
  const feed = (path: string, names: string[], listed: Doc[]): Feed => ({
    url: joinPath(path),
    format: 'atom',
    title: [titleOf(config), ...names.map(capitalise)].filter(Boolean).join(' | ') || 'Posts',
    description: asText(config.description),
    id: rootOf(config) + encodeURI(joinPath(path)),
    entries: listed
      .filter(({ front }) => asBoolean(config.show_drafts) || front.draft !== true)
      .slice(0, asNumber(options.posts_limit) ?? 10)
      .map(({ file, id }) => ({ file, id: rootOf(config) + encodeURI(id) })),
    content: asBoolean(options.excerpt_only) ? 'excerpt' : 'whole',
    at,
  });
  const table = asRecord(options.collections);
  const ofCollections = [...new Set(['posts', ...asList(options.collections), ...Object.keys(table)])].flatMap(
    (name) => {
      const [names, { path, categories }] =
        name === 'posts' ? [[], { ...options, ...asRecord(table.posts) }] : [[name], asRecord(table[name])];
      const stem = joinPath('feed', ...names);
      const own = docs.filter(({ collection }) => collection === name);
      const inCategory = (category: string): Doc[] => own.filter((doc) => doc.categories.includes(category));
      return [
        feed(asText(path) ?? `${stem}.xml`, names, own),
        ...asList(categories).map((category) =>
          feed(`${stem}/${category}.xml`, [...names, category], inCategory(category)),
        ),
      ];
    },
  );
  const posts = docs.filter(({ collection }) => collection === 'posts');
  const used = [...new Set(posts.flatMap(({ tags }) => tags))];
  const { only = used, except, path } = asRecord(options.tags);
  const tagged = (tag: string): Doc[] => posts.filter(({ tags }) => tags.includes(tag));
  const ofTags = (options.tags && used.length > 0 ? asList(only) : [])
    .filter((tag) => /^\w+$/.test(tag) && !asList(except).includes(tag))
    .map((tag) => feed(`${asText(path) ?? 'feed/by_tag/'}${tag}.xml`, [], tagged(tag)));
  return [...ofCollections, ...ofTags].filter(({ url }) => !repo.isFile(joinPath(source, url)));
}

/** A loop that leads straight to an entry, with no condition between. */
const LOOP =
  /\{%-?\s*for\s+(\w+)\s+in\s+site\.([\w.-]+)(?:\s+limit\s*:\s*([\w.]+))?\s*-?%\}\s*<(item|entry)\b([^]*?)<\/\4>/;
const ID = /<(guid|id)\b[^>]*>([^<]*)<\/\1>/;

/** No template is run. It is read for which documents it lists, and for how it spells their ids. */
export function writtenFeeds(site: Site, publishing: Publishing, docs: Doc[], problems: Problem[]): Feed[] {
  const { repo, source, config } = site;
  return filesBelow(repo, source, (folder) => publishing.writes(`${folder}/`))
    .filter((file) => /\.(xml|atom|rss|json)$/.test(file) && publishing.writes(file) && publishing.isTemplate(file))
    .flatMap((file): Feed[] => {
      const text = repo.text(file) ?? '';
      if (!/<(rss|feed)\b|jsonfeed\.org/.test(text)) return [];
      const at: Location = { file, line: 1 };
      const loop = LOOP.exec(text);
      const [, variable = '', list = '', limit = '', tag, body = ''] = loop ?? [];
      const listed = listedBy(config, list, docs);
      const idOf = idReader(config, variable, ID.exec(body)?.[2] ?? `{{ ${variable}.url | absolute_url }}`);
      if (!listed || !idOf) {
        const message =
          'This feed is not made, since its template is not run and its entries or their ids cannot be told from it. Loop over "site.posts" with "post.url" or "post.id" as the id, or delete it and use jekyll-feed with "feed.path".';
        problems.push({ code: 'unsupported', ...at, message });
        return [];
      }
      const head = text.slice(0, loop?.index);
      const count = limit.split('.').reduce<unknown>((value, key) => asRecord(value)[key], { site: config });
      return [
        {
          url: joinPath(asText(frontMatterOf(repo, file)?.permalink) ?? within(source, file) ?? file),
          format: tag === 'item' ? 'rss' : 'atom',
          title: asText(/<title\b[^>]*>([^<{&]+)</.exec(head)?.[1]) ?? titleOf(config) ?? 'Posts',
          description: asText(config.description),
          id: startOf(config, ID.exec(head)?.[2] ?? '{{'),
          entries: listed
            .slice(0, asNumber(limit) ?? asNumber(count))
            .map((doc) => ({ file: doc.file, id: idOf(doc) })),
          content: body.includes(`${variable}.content`) ? 'whole' : 'excerpt',
          at,
        },
      ];
    });
}

/** `list` is what follows `site.`, such as `posts` or `categories.news`. */
function listedBy(config: Values, list: string, docs: Doc[]): Doc[] | undefined {
  const [name = '', term] = list.split('.');
  if (term && (name === 'tags' || name === 'categories'))
    return docs.filter((doc) => doc.collection === 'posts' && doc[name].includes(term));
  return !term && collectionNames(config).includes(name) ? docs.filter((doc) => doc.collection === name) : undefined;
}

/** Text with the site's address filled in. There is none if it has other Liquid. */
function startOf(config: Values, written: string): string | undefined {
  const start = written
    .trim()
    .replace(/^\{\{\s*site\.url\s*\}\}(\{\{\s*site\.baseurl\s*\}\})?\/?/, (_, base?: string) =>
      rootOf(base ? config : { ...config, baseurl: '' }),
    );
  return /\{[{%]/.test(start) ? undefined : start;
}

function idReader(config: Values, variable: string, written: string): ((doc: Doc) => string) | undefined {
  const [, before = '', name, key, filters = ''] =
    /^([^]*)\{\{-?\s*(\w+)\.(url|id)\s*(\|[^}]*)?\}\}$/.exec(written.trim()) ?? [];
  const added = filters
    .split('|')
    .map((filter) => filter.trim())
    .filter((filter) => !/^((xml_)?escape)?$/.test(filter))
    .map((filter) => {
      if (filter === 'absolute_url') return '{{ site.url }}{{ site.baseurl }}';
      return filter === 'relative_url' ? '{{ site.baseurl }}' : `{{ ${filter.replace(/^prepend:\s*/, '')} }}`;
    });
  const start = startOf(config, before + added.reverse().join(''));
  if (name !== variable || start === undefined) return undefined;
  const root = start === '{root}' || start.endsWith('/') ? start : `${start}/`;
  return (doc) => root + encodeURI(key === 'id' ? doc.id : doc.url);
}
