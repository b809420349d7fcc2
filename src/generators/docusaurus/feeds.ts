import { asList, asNumber, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { Feed } from '../blog.ts';
import type { SitePage } from '../existing-site.ts';
import type { Layout } from './layout.ts';
import type { Scope } from './tags.ts';

const FILES = { rss: 'rss.xml', atom: 'atom.xml', json: 'feed.json' };

/** The site's own address, with a slash after it, unless code makes that. */
export function configuredRoot({ config }: Layout): string | undefined {
  const [origin, base] = ['url', 'baseUrl'].map((key) => asText(config.get(key).peek()));
  return origin && base && `${origin.replace(/\/$/, '')}/${joinPath(base)}`.replace(/\/?$/, '/');
}

/** An id is the address as the router has it, which ends in a slash only if `trailingSlash` or the slug says so. */
function idOf({ layout }: Scope, url: string, slug = ''): string {
  const hasSlash = layout.config.get('trailingSlash').peek() ?? slug.endsWith('/');
  return (configuredRoot(layout) ?? '{root}') + (hasSlash ? url : url.replace(/\/$/, ''));
}

export function feedsOf(scope: Scope, home: string, posts: SitePage[]): Feed[] {
  const { layout, content, language, problems } = scope;
  const options = content.options.get('feedOptions');
  const type = options.get('type').data();
  if (type === null || posts.length === 0) return [];
  const types = asList(type ?? ['rss', 'atom']);
  const limit = options.get('limit').data();
  const custom = options.get('createFeedItems');
  if (custom.kind === 'function') {
    const message =
      '"createFeedItems" is not run, so the feeds have the newest posts, with their usual ids. Remove it, and set "limit" for their number.';
    problems.push({ code: 'unsupported', ...custom.location, message });
  }
  const name = `${asText(layout.config.get('title').peek()) ?? ''} Blog`.trim();
  const entries = posts
    .slice(0, limit === false || limit === null ? undefined : (asNumber(limit) ?? 20))
    .map(({ file, url, frontMatter }) => ({ file, id: idOf(scope, url, asText(frontMatter.slug)) }));
  return (['rss', 'atom', 'json'] as const)
    .filter((format) => types.includes(format) || types.includes('all'))
    .map((format) => ({
      url: joinPath(language.prefix, content.route, FILES[format]),
      format,
      title: asText(options.get('title').peek()) ?? name,
      description: asText(options.get('description').peek()) ?? name,
      id: idOf(scope, home, content.route ? '' : '/'),
      entries,
      content: 'whole',
      at: options.location,
    }));
}
