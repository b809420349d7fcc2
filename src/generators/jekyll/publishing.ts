// What Jekyll writes of the files that it reads.
import type { Problem } from '../../report/problem.ts';
import { decode } from '../../repository/decode.ts';
import type { Repository } from '../../repository/repository.ts';
import { isMedia, isPage } from '../../text/file-types.ts';
import { lineAt } from '../../text/lines.ts';
import { asBoolean, asNumber, asText } from '../../text/loose-values.ts';
import { within } from '../../text/paths.ts';
import { timeOf } from './dates.ts';
import { collectionOf, withDefaults, type Values } from './defaults.ts';
import { dayInName, readByJekyll } from './entries.ts';
import { frontMatterOf, sourcePages, type SourcePage } from './source-pages.ts';

/** A larger file is taken for a download, and is not read for front matter. */
const LARGEST_TEMPLATE = 2_000_000;

export interface Publishing {
  /** Whether Jekyll writes a file, or any file below a path that ends in a slash. */
  writes(file: string): boolean;
  /** Whether it would with `--future` and `--unpublished`. */
  previews(file: string): boolean;
  /** Whether a file is a source that Jekyll would run, and that we could only copy, with all that it hides. */
  isTemplate(file: string): boolean;
  /** What Liquid may list, by file: the pages that are written, and the documents of collections with no output. */
  listed(): Map<string, SourcePage>;
}

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/** It adds to `problems` when it is first asked about a file. */
export function publishingOf(repo: Repository, source: string, config: Values, problems: Problem[]): Publishing {
  const isRead = readByJekyll(source, config);
  const zone = asText(config.timezone);
  const now = timeOf(asText(config.time) ?? '', zone);
  const textOf = (file: string): string => decode(repo.bytes(file) ?? Buffer.alloc(0)).text;
  const mayHaveFront = (file: string): boolean =>
    repo.isFile(file) && (!isMedia(file) || /\.svg$/i.test(file)) && repo.size(file) <= LARGEST_TEMPLATE;
  const dateOf = ({ path, front }: SourcePage): string | undefined =>
    front.date instanceof Date ? front.date.toISOString() : (asText(front.date) ?? dayInName(path));

  const isDue = (page: SourcePage): boolean => {
    const written = dateOf(page);
    if (!written || asBoolean(config.future) || !collectionOf(config, page.path)) return true;
    const time = timeOf(written, zone);
    if (time) return now ? time <= now : repo.hasArrived(time);
    const text = textOf(page.file);
    const message = `The date "${written}" cannot be read and may lie in the future, so this page is withheld. Write it as in "2024-03-31 14:00 +0100".`;
    problems.push({
      code: 'withheld',
      file: page.file,
      line: lineAt(text, Math.max(0, text.search(/^date:/m))),
      message,
    });
    return false;
  };
  // To Ruby, a key with no value is as false as `false`.
  const isOff = ({ published }: Values): boolean =>
    !asBoolean(config.unpublished) && (published === null || asBoolean(published) === false);
  const beyondLimit = (pages: SourcePage[]): SourcePage[] => {
    const limit = asNumber(config.limit_posts) ?? 0;
    if (limit <= 0) return [];
    const timeAt = (page: SourcePage): number => timeOf(dateOf(page) ?? '', zone)?.getTime() ?? Number.MAX_VALUE;
    const posts = pages.filter(({ collection }) => collection === 'posts');
    return posts.sort((a, b) => timeAt(a) - timeAt(b) || (a.path < b.path ? -1 : 1)).slice(0, -limit);
  };

  const all = once(() => new Map(sourcePages(repo, source, config).map((page) => [page.file, page])));
  const listed = once(() => {
    const pages = [...all().values()].filter((page) => !isOff(page.front) && isDue(page));
    const dropped = new Set(beyondLimit(pages));
    return new Map(pages.filter((page) => !dropped.has(page)).map((page) => [page.file, page]));
  });
  const others = new Map<string, boolean>();
  const writesOther = (file: string, path: string): boolean => {
    const own = mayHaveFront(file) ? frontMatterOf(repo, file) : undefined;
    const front = withDefaults(config, path, own ?? {}, !own && !isPage(file));
    return !isOff(front) && (!own || isDue({ file, path, front }));
  };
  return {
    listed,
    previews: isRead,
    writes(file) {
      const path = within(source, file);
      if (!isRead(file)) return false;
      if (!path || file.endsWith('/')) return true;
      if (all().has(file)) return listed().has(file);
      if (!others.has(file)) others.set(file, writesOther(file, path));
      return others.get(file) === true;
    },
    isTemplate: (file) =>
      !isPage(file) &&
      mayHaveFront(file) &&
      frontMatterOf(repo, file) !== undefined &&
      (/\.(s[ac]ss|coffee)$/.test(file) || textOf(file).includes('{%')),
  };
}
