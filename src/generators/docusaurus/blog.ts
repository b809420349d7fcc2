// The lists that the blog plugin makes of its posts, and the docs plugin of its tags.
import type { Problem } from '../../report/problem.ts';
import { groupBy } from '../../text/group-by.ts';
import { asNumber, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { Blog, Post, PostList } from '../blog.ts';
import type { SitePage } from '../existing-site.ts';
import { groupByTerm, isoDate, joinBlogs, paginate } from '../shared/post-lists.ts';
import { readAuthors } from './authors.ts';
import { configuredRoot, feedsOf } from './feeds.ts';
import { translator, type Layout } from './layout.ts';
import { indexOf, tagReader, tagsRoute, urlIn, type Scope } from './tags.ts';
import { dateOf } from './urls.ts';

type ListMaker = (kind: PostList['kind'], title: string, url: string, pages: SitePage[]) => PostList;

const filesOf = (pages: SitePage[]): string[] => pages.map(({ file }) => file);

export function readBlog(layout: Layout, pages: SitePage[], problems: Problem[]): Blog {
  const byContent = groupBy(pages, ({ file }) => layout.sourceOf(file)?.content);
  const parts = layout.languages.flatMap((language) =>
    layout.contents.flatMap((content) => {
      const own = byContent.get(content)?.filter(({ locale }) => locale === language.folder) ?? [];
      if (own.length === 0 || content.kind === 'pages') return [];
      const scope = { layout, content, language, problems };
      if (content.kind === 'blog') return ofPosts(scope, own);
      return ofTags(scope, own, (kind, title, url, tagged) => ({
        urls: [url],
        title,
        kind,
        files: filesOf(tagged.toSorted((a, b) => a.title.localeCompare(b.title, 'en'))),
        shows: 'titles',
      }));
    }),
  );
  return { ...joinBlogs(parts), root: configuredRoot(layout) };
}

function ofTags(scope: Scope, pages: SitePage[], list: ListMaker, tagsOf = tagReader(scope)): Partial<Blog> {
  const tags = groupByTerm(pages, tagsOf).sort((a, b) => a.label.localeCompare(b.label, 'en'));
  // Its page of tags has a heading for each first letter.
  const entries = tags.map(({ label, url, items }) => ({
    label,
    url,
    anchor: label[0]?.toUpperCase(),
    files: filesOf(items),
  }));
  return {
    lists: tags.map(({ label, url, items }) => list('tag', label, url, items)),
    indexes: indexOf(urlIn(scope, tagsRoute(scope)), 'Tags', entries),
  };
}

/** Lists of excerpts, with the blog's own size of page. */
function listMaker(scope: Scope): ListMaker {
  const { content, language } = scope;
  const size = content.options.get('postsPerPage').data();
  const perPage = size === 'ALL' ? undefined : (asNumber(size) ?? 10);
  const word = content.options.get('pageBasePath').text() ?? 'page';
  return (kind, title, url, pages) => {
    const route = within(joinPath(language.folder, content.route), joinPath(url)) ?? '';
    const paged = paginate(pages.length, perPage, url, (number) => urlIn(scope, route, word, String(number)));
    return { ...paged, title, kind, files: filesOf(pages), shows: 'excerpts' };
  };
}

function ofPosts(scope: Scope, pages: SitePage[]): Partial<Blog>[] {
  const { layout, content, language, problems } = scope;
  const { options } = content;
  const dates = new Map(pages.map((page) => [page, dateOf(layout.sourceOf(page.file)?.path ?? '', page.frontMatter)]));
  const timeOf = (page: SitePage): number => dates.get(page)?.getTime() ?? 0;
  const newest = pages.toSorted((a, b) => timeOf(b) - timeOf(a));
  const sorted = options.get('sortPosts').text() === 'ascending' ? newest.toReversed() : newest;
  const [authors, tagsOf, list] = [readAuthors(scope), tagReader(scope), listMaker(scope)];
  const posts = newest.flatMap((page): Post[] => {
    const date = dates.get(page);
    const named = authors.of(page).map(({ name, role, url }) => ({ name, role, url }));
    return date ? [{ file: page.file, date: isoDate(date), authors: named, terms: tagsOf(page) }] : [];
  });
  const written = authors.known.map(({ key, name, route }) => ({
    label: name,
    key,
    url: route && urlIn(scope, route),
    items: sorted.filter((page) => authors.of(page).some((author) => author.key === key)),
  }));
  const entries = written.map(({ label, key, url, items }) => ({
    label,
    ...(url ? { url } : { anchor: key }),
    files: filesOf(items),
  }));
  const translate = translator(layout.repo, language, `${content.translations}/options`, problems);
  const title = translate('title') ?? asText(options.get('blogTitle').peek()) ?? 'Blog';
  const archive = options.get('archiveBasePath').data();
  const recent = options.get('blogSidebarCount').peek();
  const lists: PostList[] = [
    { ...list('blog', title, urlIn(scope), sorted), inSidebar: recent === 'ALL' ? Infinity : (asNumber(recent) ?? 5) },
    ...written.flatMap(({ label, url, items }) => (url ? list('author', label, url, items) : [])),
  ];
  if (archive !== null) {
    const urls = [urlIn(scope, asText(archive) ?? 'archive')];
    lists.push({ urls, title: 'Archive', kind: 'archive', files: filesOf(newest), shows: 'titles' });
  }
  const indexes = indexOf(urlIn(scope, authors.route), 'Authors', entries);
  return [{ posts, lists, indexes, feeds: feedsOf(scope, urlIn(scope), newest) }, ofTags(scope, sorted, list, tagsOf)];
}
