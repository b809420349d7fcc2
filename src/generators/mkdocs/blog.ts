import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { SitePage } from '../existing-site.ts';
import { slugify } from './heading-ids.ts';
import { instancesOf, type Config, type Values } from './values.ts';

function blogFolder(options: Values): string {
  return asText(options.blog_dir) ?? 'blog';
}

/** Where in the docs a blog's posts are. */
export function postFolder(options: Values): string {
  return joinPath((asText(options.post_dir) ?? '{blog}/posts').replace('{blog}', () => blogFolder(options)));
}

/** The path that Material's `blog` plugin moves a post to. Dates are known in numbers only. */
export function postPath(config: Config, { path, title, frontMatter }: Omit<SitePage, 'url'>): string | undefined {
  const options =
    config.plugins.has('blog') && instancesOf(config, 'blog').find((item) => within(postFolder(item), path));
  if (!options) return undefined;
  const blog = blogFolder(options);
  const file = within(postFolder(options), path);
  const created = asText(asRecord(frontMatter.date).created ?? frontMatter.date) ?? '';
  const [, yyyy, MM, dd] = /^(\d{4})-(\d\d)-(\d\d)/.exec(created) ?? [];
  const dateFormat = asText(options.post_url_date_format) ?? 'yyyy/MM/dd';
  if (!file || !yyyy || !MM || !dd || !/^((yyyy|MM(?!M)|dd)[/.-]?)+$/.test(dateFormat)) return undefined;
  const slugOf = (text: string): string =>
    slugify(text, { slugs: 'lower', separator: asText(options.post_slugify_separator) ?? '-' });
  const parts: Record<string, string> = {
    date: dateFormat.replace('yyyy', yyyy).replace('MM', MM).replace('dd', dd),
    slug: asText(frontMatter.slug) ?? slugOf(title),
    file: file.replace(/^.*\/|\.\w+$/g, ''),
    categories: asList(frontMatter.categories)
      .slice(0, Number(options.post_url_max_categories ?? 1))
      .map(slugOf)
      .join('/'),
  };
  const format = asText(options.post_url_format) ?? '{date}/{slug}';
  return `${joinPath(
    blog,
    format.replace(/\{(date|slug|file|categories)\}/g, (_, name: string) => parts[name] ?? ''),
  )}.md`;
}
