import type { Problem } from '../../report/problem.ts';
import { asText } from '../../text/loose-values.ts';
import type { Blog } from '../blog.ts';
import type { SitePage } from '../existing-site.ts';
import { readBlogs } from './blog-lists.ts';
import { readFeeds } from './feeds.ts';
import type { Cascade } from './page-values.ts';
import { readTags } from './tags.ts';
import { instancesOf, type Config } from './values.ts';

/** All that the `blog`, `tags` and `rss` plugins make. */
export function readLists(
  config: Config,
  cascade: Cascade,
  written: SitePage[],
  problems: Problem[],
): Blog | undefined {
  if (['blog', 'tags', 'rss'].every((name) => instancesOf(config, name).length === 0)) return undefined;
  const pages = written.map((page) => ({
    ...page,
    frontMatter: cascade(page.file, page.frontMatter) ?? page.frontMatter,
  }));
  const { posts, lists } = readBlogs(config, pages, problems);
  const { indexes, termsOf } = readTags(config, pages, problems);
  return {
    posts: posts.map((post) => ({ ...post, terms: [...post.terms, ...termsOf(post.file)] })),
    lists,
    indexes,
    feeds: readFeeds(config, pages, problems),
    root: asText(config.values.site_url),
  };
}
