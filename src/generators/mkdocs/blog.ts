// Where Material's `blog` plugin finds its posts, and where it puts them.
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { SitePage } from '../existing-site.ts';
import { formatDate, isoDate } from './dates.ts';
import { slugify } from './heading-ids.ts';
import { instancesOf, type Config, type Values } from './values.ts';

export function blogFolder(options: Values): string {
  return asText(options.blog_dir) ?? 'blog';
}

/** Fills the `{name}`s of one of its formats. */
export function fill(format: string, parts: Record<string, string>): string {
  return format.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(parts, name) ? (parts[name] ?? '') : whole,
  );
}

/** Where in the docs a blog's posts are. */
export function postFolder(options: Values): string {
  return joinPath(fill(asText(options.post_dir) ?? '{blog}/posts', { blog: blogFolder(options) }));
}

/** The options of each blog. */
export function blogsOf(config: Config): Values[] {
  return config.plugins.has('blog') ? instancesOf(config, 'blog') : [];
}

/** The options of the blog that has a path of the docs among its posts. */
export function blogAt(config: Config, path: string): Values | undefined {
  return blogsOf(config).find((options) => within(postFolder(options), path));
}

/** By the options that start with `kind`. */
export function slugOf(options: Values, kind: 'post' | 'categories' | 'tags', text: string): string {
  return slugify(text, { slugs: 'lower', separator: asText(options[`${kind}_slugify_separator`]) ?? '-' });
}

export function createdOf({ date }: Values): string | undefined {
  return isoDate(asRecord(date).created ?? date);
}

/** The path that a post is moved to. `values` are its front matter, with what it inherits. */
export function postPath(config: Config, { path, title }: Omit<SitePage, 'url'>, values: Values): string | undefined {
  const options = blogAt(config, path);
  const created = createdOf(values);
  if (!options || !created) return undefined;
  const moved = fill(asText(options.post_url_format) ?? '{date}/{slug}', {
    date: formatDate(config, created, asText(options.post_url_date_format) ?? 'yyyy/MM/dd'),
    slug: asText(values.slug) ?? slugOf(options, 'post', title),
    file: path.replace(/^.*\/|\.\w+$/g, ''),
    categories: asList(values.categories)
      .slice(0, Number(options.post_url_max_categories ?? 1))
      .map((name) => slugOf(options, 'categories', name))
      .join('/'),
  });
  return `${joinPath(blogFolder(options), moved)}.md`;
}
