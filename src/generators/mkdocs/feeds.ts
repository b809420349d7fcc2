// The feeds of mkdocs-rss-plugin. An entry's id is its page's address.
import type { Problem } from '../../report/problem.ts';
import { asBoolean, asNumber, asRecord, asText } from '../../text/loose-values.ts';
import type { Feed } from '../blog.ts';
import type { SitePage } from '../existing-site.ts';
import { isoDate } from './dates.ts';
import { instancesOf, placeOf, withoutEntities, type Config, type Values } from './values.ts';

const FEEDS = [
  ['rss', 'created', 'xml'],
  ['rss', 'updated', 'xml'],
  ['json', 'created', 'json'],
  ['json', 'updated', 'json'],
] as const;

function matcherOf(config: Config, options: Values, problems: Problem[]): RegExp | undefined {
  const pattern = asText(options.match_path) ?? '';
  try {
    return new RegExp(`^(?:${pattern.replaceAll('(?P<', '(?<')})`);
  } catch {
    const message = `The pattern "${pattern}" cannot be read, so its feeds are left out. Write it more simply.`;
    problems.push({ code: 'metadata', ...placeOf(config, 'match_path'), message });
    return undefined;
  }
}

/** The `frontMatter` of each page has what it inherits. */
export function readFeeds(config: Config, pages: SitePage[], problems: Problem[]): Feed[] {
  const { site_name, site_description } = config.values;
  return instancesOf(config, 'rss').flatMap((options) => {
    const matcher = matcherOf(config, options, problems);
    if (!matcher) return [];
    const dateOf = ({ frontMatter }: SitePage, key: string): string | undefined => {
      const names = asText(asRecord(options.date_from_meta)[key])?.split('.') ?? ['git'];
      return isoDate(names.reduce<unknown>((value, name) => asRecord(value)[name], frontMatter));
    };
    const matched = pages.filter(({ path, frontMatter }) => matcher.test(path) && frontMatter.draft !== true);
    const entries = [...new Map(matched.map((page) => [page.file, page])).values()].map((page) => ({
      file: page.file,
      date: dateOf(page, 'as_creation'),
      updated: dateOf(page, 'as_update'),
    }));
    return FEEDS.filter(([format]) => asBoolean(options[`${format}_feed_enabled`]) !== false).map(
      ([format, order, extension]): Feed => ({
        url: asText(asRecord(options.feeds_filenames)[`${format}_${order}`]) ?? `feed_${format}_${order}.${extension}`,
        format,
        title: withoutEntities(asText(options.feed_title ?? site_name) ?? 'Feed'),
        description: asText(options.feed_description ?? site_description),
        entries,
        newest: { count: asNumber(options.length) ?? 20, by: order === 'created' ? 'date' : 'updated' },
        content: asNumber(options.abstract_chars_count) === -1 ? 'whole' : 'excerpt',
        at: placeOf(config, 'rss'),
      }),
    );
  });
}
