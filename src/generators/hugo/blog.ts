// Hugo's list pages: sections of posts, taxonomies and their terms, and the feed of each.
import type { Location } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { humanize } from '../../text/humanize.ts';
import { asList, asNumber, asText } from '../../text/loose-values.ts';
import { foldersAbove, joinPath, nameOf, within } from '../../text/paths.ts';
import type { Blog, Feed, ListIndex, PostList } from '../blog.ts';
import type { SiteRedirect } from '../existing-site.ts';
import { groupByTerm, paginate } from '../shared/post-lists.ts';
import { isOn } from './front-matter.ts';
import type { Language } from './languages.ts';
import { describePost, isPost, paramOf, type Listed } from './listed-pages.ts';
import { taxonomiesOf, valueAt } from './settings.ts';
import { hugoUrl, termUrl } from './urls.ts';

/** A page that lists others, which may have no file. */
interface Branch {
  kind: 'home' | 'section' | 'taxonomy' | 'term';
  url: string;
  title: string;
  own?: Listed;
}

const filesOf = (items: Listed[]): string[] => items.map(({ page }) => page.file);
const folderOf = (url: string): string => url.replace(/\.html$/, '');

/** The lists of one language. `makes` tells whether Hugo renders the list at a logical path. */
export class Lists {
  readonly blog: Blog = { posts: [], lists: [], indexes: [], feeds: [] };
  readonly redirects: SiteRedirect[] = [];
  readonly #repo: Repository;
  readonly #language: Language;
  readonly #at: Location;
  readonly #makes: (key: string) => boolean;
  readonly #branches: Map<string, Listed>;
  readonly #posts: Set<Listed>;

  constructor(repo: Repository, language: Language, at: Location, pages: Listed[], makes: (key: string) => boolean) {
    this.#repo = repo;
    this.#language = language;
    this.#at = at;
    this.#makes = makes;
    this.#branches = new Map(pages.filter(({ isBranch }) => isBranch).map((page) => [page.key.toLowerCase(), page]));
    this.#posts = new Set(pages.filter((page) => isPost(language.values, page)));
    const taxonomies = taxonomiesOf(language.values);
    const content = pages.filter(
      ({ key }) => !taxonomies.some((name) => within(name, key.toLowerCase()) !== undefined),
    );
    this.#addSections(content);
    for (const name of taxonomies) this.#addTaxonomy(name, content);
    const termsOf = (post: Listed): Pick<Branch, 'title' | 'url'>[] =>
      taxonomies.flatMap((name) => this.#terms(name, post));
    this.blog.posts = [...this.#posts].map((post) =>
      describePost(
        language.values,
        post,
        termsOf(post).map(({ title, url }) => ({ label: title, url })),
      ),
    );
  }

  #branch(kind: Branch['kind'], key: string, title: string, url: string | undefined): Branch[] {
    const own = this.#branches.get(key.toLowerCase());
    if (url === undefined || !this.#makes(own?.key ?? key)) return [];
    return [{ kind, own, url: own?.page.url ?? url, title: own?.page.hasTitle ? own.page.title : title }];
  }

  #section(kind: Branch['kind'], key: string): Branch[] {
    const url = hugoUrl(this.#repo, this.#language, { path: joinPath(key, '_index.md'), frontMatter: {} });
    return this.#branch(kind, key, key ? humanize(nameOf(key)) : (asText(this.#language.values.title) ?? 'Home'), url);
  }

  #addSections(content: Listed[]): void {
    const regular = content.filter(({ isBranch }) => !isBranch);
    for (const home of this.#section('home', '')) {
      this.#addFeed(home, regular.filter(isListedEverywhere));
      // Whether a home page lists posts is up to the theme. That of a site with nothing else does.
      const isBlog = regular.every((page) => this.#posts.has(page) || page.section === '');
      if (isBlog && this.#posts.size > 0) this.#addList(home, 'blog', [...this.#posts].filter(isListedEverywhere));
    }
    const keys = content.flatMap(({ key, isBranch }) => [
      ...foldersAbove(key).slice(0, 1),
      ...(isBranch && key ? [key] : []),
    ]);
    for (const key of new Set(keys)) {
      for (const branch of this.#section('section', key)) {
        const own = regular.filter(({ section }) => section === key);
        this.#addFeed(branch, own);
        const below = regular.filter((page) => within(key, page.key) !== undefined);
        if (below.filter((page) => this.#posts.has(page)).length * 2 > below.length)
          this.#addList(branch, 'blog', below);
      }
    }
  }

  #terms(taxonomy: string, page: Listed): Branch[] {
    return asList(paramOf(page, taxonomy)).flatMap((term) =>
      this.#branch('term', `${taxonomy}/${term.replaceAll(' ', '-')}`, term, termUrl(this.#language, taxonomy, term)),
    );
  }

  #addTaxonomy(name: string, content: Listed[]): void {
    const terms = groupByTerm(content.filter(isListedEverywhere), (page) => this.#terms(name, page));
    for (const term of terms) {
      this.#addList(term, name === 'categories' ? 'category' : 'tag', term.items);
      this.#addFeed(term, term.items);
    }
    const entries: ListIndex['entries'] = terms
      .map(({ title, url, items }) => ({ label: title, url, files: filesOf(items) }))
      .sort((a, b) => a.label.localeCompare(b.label, 'en'));
    for (const branch of this.#section('taxonomy', name)) {
      // Hugo's entries here are the terms, which have no text of their own.
      this.#addFeed(branch, []);
      if (entries.length > 0) this.blog.indexes.push({ url: branch.url, title: branch.title, entries });
      else if (!branch.own)
        this.#redirect(branch.url, this.#language.locale.prefix && `${this.#language.locale.prefix}/`);
    }
  }

  #redirect(from: string, url: string): void {
    this.redirects.push({ ...this.#at, from, to: `/${url}`, isImplied: true });
  }

  #addList({ url, title }: Branch, kind: PostList['kind'], items: Listed[]): void {
    const files = filesOf(items);
    const { values } = this.#language;
    const size = asNumber(valueAt(values.pagination, 'pagerSize') ?? values.paginate) ?? 10;
    const word = asText(valueAt(values.pagination, 'path') ?? values.paginatepath) ?? 'page';
    const ending = url.endsWith('.html') || isOn(values.uglyurls) ? '.html' : '/';
    const urlOf = (number: number): string => joinPath(folderOf(url), word, String(number)) + ending;
    const paged = paginate(files.length, size, url, urlOf);
    const hasPosts = items.some((item) => this.#posts.has(item));
    this.blog.lists.push({
      title,
      kind,
      files,
      ...(hasPosts ? { ...paged, shows: 'excerpts' } : { urls: [url], shows: 'titles' }),
    });
    const first = isOn(valueAt(values.pagination, 'disableAliases')) ? [] : [urlOf(1)];
    // Titles alone fit on one page.
    for (const from of [...first, ...(hasPosts ? [] : paged.urls.slice(1))]) this.#redirect(from, url);
  }

  #addFeed({ kind, url, title, own }: Branch, items: Listed[]): void {
    const { values } = this.#language;
    const hasRss = (names: unknown): boolean => asList(names).some((name) => /^rss$/i.test(name));
    if (hasRss(values.disablekinds) || !hasRss(own?.values.outputs ?? valueAt(values.outputs, kind) ?? 'rss')) return;
    const limit = asNumber(valueAt(values.services, 'rss.limit') ?? values.rsslimit) ?? 0;
    const site = asText(values.title) ?? title;
    const name = asText(valueAt(values.outputformats, 'rss.baseName')) ?? 'index';
    const feed: Feed = {
      url: joinPath(folderOf(url), `${name}.xml`),
      format: 'rss',
      title: title === site ? site : `${title} on ${site}`,
      entries: (limit >= 1 ? items.slice(0, limit) : items).map(({ page, date }) => ({ file: page.file, date })),
      content: 'excerpt',
      at: this.#at,
    };
    this.blog.feeds.push(feed);
  }
}

function isListedEverywhere({ values }: Listed): boolean {
  return asText(valueAt(values.build, 'list'))?.toLowerCase() !== 'local';
}
