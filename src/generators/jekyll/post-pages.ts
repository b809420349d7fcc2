// The pages that list posts: by their layout, or through jekyll-paginate or jekyll-paginate-v2.
import { asBoolean, asList, asNumber, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf, within } from '../../text/paths.ts';
import type { PostList } from '../blog.ts';
import { paginate } from '../shared/post-lists.ts';
import { documentsOf, type Doc, type Site } from './posts.ts';
import type { SourcePage } from './source-pages.ts';

type Listing = Pick<PostList, 'urls' | 'perPage' | 'shows'> & { docs: Doc[] };

const LOOP = /\{%-?\s*for\s+\w+\s+in\s+(site|paginator)\.posts\b(?!\s+limit)/;

/** A path with no extension is written as a folder. */
const urlOf = (path: string): string =>
  joinPath(path.endsWith('.html') ? path : `${path}/index.html`).replace(/(^|\/)index\.html$/, '$1');

export function postPages(site: Site, pages: SourcePage[], docs: Doc[]): PostList[] {
  const template = paginatedPage(site, pages);
  const posts = docs.filter(({ collection }) => collection === 'posts');
  return pages.flatMap((page) => {
    const { url, front, collection } = page;
    if (url === undefined || collection === 'posts') return [];
    const listing =
      byVersion2(site, page, url, docs) ??
      (page === template ? byVersion1(site, url, posts) : byLayout(site, page, url, posts));
    if (!listing?.docs.length) return [];
    const { docs: listed, ...rest } = listing;
    const title = asText(front.title) ?? (url === '' ? asText(site.config.title) : undefined) ?? 'Posts';
    return [{ ...rest, title, kind: 'blog' as const, files: listed.map(({ file }) => file) }];
  });
}

/** The HTML pages that have nothing but front matter, and so lose nothing to the list at their URL. */
export function replacedByLists(site: Site, pages: SourcePage[]): Set<string> {
  const empty = pages.filter(
    ({ file }) =>
      /\.html?$/.test(file) &&
      site.repo
        .text(file)
        ?.replace(/^---[^]*?\n---/, '')
        .trim() === '',
  );
  const lists = empty.length > 0 ? postPages(site, pages, documentsOf(site.config, pages)) : [];
  return new Set(empty.filter(({ url }) => lists.some(({ urls }) => urls[0] === url)).map(({ file }) => file));
}

const patternOf = ({ config }: Site): string => asText(config.paginate_path) ?? '/page:num';

/** The nearest `index.html` above the further pages. */
function paginatedPage(site: Site, pages: SourcePage[]): SourcePage | undefined {
  if (!asNumber(site.config.paginate)) return undefined;
  const folder = parentOf(joinPath(patternOf(site)));
  return pages
    .filter(({ path }) => nameOf(path) === 'index.html' && within(parentOf(path), folder) !== undefined)
    .sort((a, b) => b.path.length - a.path.length)[0];
}

function byVersion1(site: Site, url: string, posts: Doc[]): Listing {
  const docs = posts.filter(({ front }) => !asBoolean(front.hidden));
  const further = (number: number): string => urlOf(patternOf(site).replace(':num', String(number)));
  return { ...paginate(docs.length, asNumber(site.config.paginate), url, further), docs, shows: 'excerpts' };
}

function byVersion2({ config }: Site, { front }: SourcePage, url: string, all: Doc[]): Listing | undefined {
  const [shared, own] = [asRecord(config.pagination), asRecord(front.pagination)];
  if (!asBoolean(shared.enabled) || !asBoolean(own.enabled)) return undefined;
  const options = { ...shared, ...own };
  const namesIn = (value: unknown): string[] =>
    asList(value).flatMap((names) => names.toLowerCase().split(/\s*[,;]\s*/));
  const hasAll = (terms: unknown, wanted: string[]): boolean => wanted.every((name) => namesIn(terms).includes(name));
  const collections = namesIn(options.collection ?? 'posts');
  const categories = namesIn(options.category).filter((name) => name !== 'posts');
  const newest = all
    .filter(
      ({ collection = '' }) => collections.includes(collection) || (collections[0] === 'all' && collection !== 'posts'),
    )
    .filter((doc) => !asBoolean(doc.front.hidden) && hasAll(doc.front.locale, namesIn(options.locale)))
    .filter((doc) => hasAll(doc.categories, categories) && hasAll(doc.tags, namesIn(options.tag)))
    .slice(asNumber(options.offset) ?? 0);
  const size = asNumber(options.per_page) ?? 10;
  const sorted = asBoolean(options.sort_reverse) ? newest : newest.toReversed();
  const docs = sorted.slice(0, size * (asNumber(options.limit) ?? 0) || undefined);
  const pattern = joinPath(url.replace(/\.html$/, ''), asText(options.permalink) ?? 'page:num');
  const further = (number: number): string => urlOf(pattern.replace(':num', String(number)));
  return { ...paginate(docs.length, size, url, further), docs, shows: 'excerpts' };
}

/** A layout of the site's own is read. A theme's is known by its name, and the home page has `home` by default. */
function byLayout({ repo, source, config }: Site, page: SourcePage, url: string, docs: Doc[]): Listing | undefined {
  const name = asText(page.front.layout) ?? (url === '' ? 'home' : 'page');
  // A loop in a layout that most pages have is a sidebar.
  if (/^(default|page|post)$/.test(name)) return undefined;
  const layout = repo.text(joinPath(source, asText(config.layouts_dir) ?? '_layouts', `${name}.html`));
  const theme = asText(config.remote_theme ?? config.theme) ?? '';
  const isThemes = page.front.layout
    ? /^(home|blog|posts)$/.test(name) && !/just-the-docs/i.test(theme)
    : name === 'home' && /\bminima\b/.test(theme);
  const text = repo.text(page.file) ?? '';
  // Only a Markdown page's own Liquid is run.
  const isHtml = /\.html?$/.test(page.file);
  if (LOOP.test(text) ? !isHtml : !(layout === undefined ? isThemes : LOOP.test(layout))) return undefined;
  const hasExcerpts = asBoolean(config.show_excerpts) ?? /\.(excerpt|content)\b/.test(`${layout} ${text}`);
  return { urls: [url], docs, shows: hasExcerpts ? 'excerpts' : 'titles' };
}
