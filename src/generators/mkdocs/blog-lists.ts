// The posts of Material's `blog` plugin, and the lists that it makes of them.
import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { asBoolean, asList, asNumber, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { Author, Blog, Post, PostList } from '../blog.ts';
import type { SitePage } from '../existing-site.ts';
import { paginate } from '../shared/post-lists.ts';
import { blogFolder, blogsOf, createdOf, fill, postFolder, slugOf } from './blog.ts';
import { formatDate, isoDate } from './dates.ts';
import { urlOfPath } from './urls.ts';
import type { Config, Values } from './values.ts';

/** The kinds of list, each with what its options start with and its default place. */
const VIEWS = {
  archive: ['archive', 'archive/{date}'],
  category: ['categories', 'category/{slug}'],
  author: ['authors_profiles', 'author/{slug}'],
} as const;

interface View {
  kind: PostList['kind'];
  /** Of the Markdown file that the plugin makes up for it, in the docs. */
  path: string;
  title: string;
}

/** The `frontMatter` of each page has what it inherits. */
export function readBlogs(config: Config, pages: SitePage[], problems: Problem[]): Pick<Blog, 'posts' | 'lists'> {
  const blogs = blogsOf(config).map((options) => {
    const own = pages.filter(({ path }) => within(postFolder(options), path));
    return readBlog(config, options, own, problems);
  });
  return { posts: blogs.flatMap(({ posts }) => posts), lists: blogs.flatMap(({ lists }) => lists) };
}

function readBlog(
  config: Config,
  options: Values,
  pages: SitePage[],
  problems: Problem[],
): Pick<Blog, 'posts' | 'lists'> {
  const blog = blogFolder(options);
  const isOn = (key: string, usually = true): boolean => asBoolean(options[key]) ?? usually;
  const authorsFile = joinPath(config.docs, fill(asText(options.authors_file) ?? '{blog}/.authors.yml', { blog }));
  const known = isOn('authors') ? asRecord(readDataFile(config.repo, authorsFile, problems)?.authors) : undefined;
  const viewOf = (kind: keyof typeof VIEWS, title: string, parts: Record<string, string>): View | undefined => {
    const [key, usual] = VIEWS[kind];
    const path = `${joinPath(blog, fill(asText(options[`${key}_url_format`]) ?? usual, parts))}.md`;
    return isOn(key, kind !== 'author') ? { kind, path, title } : undefined;
  };
  const main: View = { kind: 'blog', path: joinPath(blog, 'index.md'), title: 'Blog' };
  const views = new Map([[main.path, { ...main, files: [] as string[] }]]);

  const posts = inOrder(pages, problems).map(({ file, frontMatter, date }): Post => {
    const enter = (view: View | undefined): string | undefined => {
      if (!view) return undefined;
      if (!views.has(view.path)) views.set(view.path, { ...view, files: [] });
      views.get(view.path)?.files.push(file);
      return urlOfPath(config, view.path);
    };
    const dated = (key: string): string => formatDate(config, date, asText(options[key]) ?? 'yyyy');
    enter(main);
    enter(viewOf('archive', dated('archive_date_format'), { date: dated('archive_url_date_format') }));
    const terms = asList(frontMatter.categories).map((label) => ({
      label,
      url: enter(viewOf('category', label, { slug: slugOf(options, 'categories', label) })),
    }));
    const authors = asList(known && frontMatter.authors).map((id): Author => {
      const author = asRecord(known?.[id]);
      const name = asText(author.name) ?? id;
      const message = `The author "${id}" is not in ${authorsFile}, so that id is shown. Add the author there.`;
      if (!asText(author.name)) problems.push({ code: 'front-matter', file, line: 1, message });
      const profile = enter(viewOf('author', name, { slug: asText(author.slug) ?? id, name }));
      return { name, role: asText(author.description), url: asText(author.url) ?? profile };
    });
    return { file, date, updated: isoDate(asRecord(frontMatter.date).updated), authors, terms };
  });

  const all = [...views.values()];
  const categories = all.filter(({ kind }) => kind === 'category').sort((a, b) => (a.title < b.title ? -1 : 1));
  if (isOn('categories_sort_reverse', false)) categories.reverse();
  const lists = [...all.filter(({ kind }) => kind !== 'category'), ...categories];
  return { posts, lists: lists.map((view) => listOf(config, options, view)) };
}

/** Pinned posts, and then the newest. */
function inOrder(pages: SitePage[], problems: Problem[]): (SitePage & { date: string })[] {
  const isPinned = ({ frontMatter }: SitePage): number => Number(asBoolean(frontMatter.pin) === true);
  return pages
    .filter(({ file }, index) => pages.findIndex((other) => other.file === file) === index)
    .flatMap((page) => {
      const date = createdOf(page.frontMatter);
      const message = 'This post has no date that can be read, so it is in no list. Add one, as in "date: 2024-01-31".';
      if (!date) problems.push({ code: 'front-matter', file: page.file, line: 1, message });
      return date ? { ...page, date } : [];
    })
    .sort((a, b) => isPinned(b) - isPinned(a) || Date.parse(b.date) - Date.parse(a.date) || (a.file < b.file ? -1 : 1));
}

function listOf(config: Config, options: Values, { kind, path, title, files }: View & { files: string[] }): PostList {
  const own = kind === 'blog' || kind === 'tag' ? undefined : VIEWS[kind][0];
  const option = (key: string): unknown => (own && options[`${own}_${key}`]) ?? options[key];
  const size = asBoolean(option('pagination')) === false ? undefined : (asNumber(option('pagination_per_page')) ?? 10);
  const stem = path.replace(/(^|\/)index\.md$|\.md$/, '');
  const further = (number: number): string => {
    const name = fill(asText(options.pagination_url_format) ?? 'page/{page}', { page: String(number) });
    return urlOfPath(config, `${joinPath(stem, name, path === `${stem}.md` ? '' : 'index')}.md`);
  };
  const pages = paginate(files.length, size, urlOfPath(config, path), further);
  return { ...pages, title, kind, files, shows: 'excerpts', standsFor: joinPath(config.docs, path) };
}
