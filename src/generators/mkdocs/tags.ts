// The indexes of Material's `tags` plugin.
import type { Problem } from '../../report/problem.ts';
import { DataError, parseYaml } from '../../repository/data-formats.ts';
import { asBoolean, asList, asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { parentOf, within } from '../../text/paths.ts';
import type { ListIndex } from '../blog.ts';
import type { SitePage } from '../existing-site.ts';
import { fnmatch } from '../shared/patterns.ts';
import { fill, slugOf } from './blog.ts';
import { readSettings } from './settings.ts';
import { isShadowTag } from './shadow-tags.ts';
import { LISTINGS } from './tag-listings.ts';
import type { Config, Values } from './values.ts';

/** The options of each index on a page. One that cannot be read lists nothing. */
function listingsOn(page: SitePage, options: Values, problems: Problem[]): Values[] {
  const extra = asRecord(options.tags_extra_files)[page.path];
  const written = (page.facts[LISTINGS] as string[] | undefined) ?? [];
  const isNamed = page.path === asText(options.tags_file) || extra !== undefined;
  return (written.length === 0 && isNamed ? [''] : written).flatMap((text): Values[] => {
    if (text === '') return [{ include: extra }];
    try {
      const value = parseYaml(text);
      const listing = typeof value === 'string' ? asRecord(options.listings_map)[value] : value;
      if (isRecord(listing)) return [listing];
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
    }
    const message = `The index of tags "${asText(text)}" is neither YAML options nor a name in "listings_map", so it is left out.`;
    problems.push({ code: 'metadata', file: page.file, line: 1, message });
    return [];
  });
}

export interface Tags {
  indexes: ListIndex[];
  /** A page's tags, each with its place in the first index that lists it. */
  termsOf(file: string): { label: string; url?: string }[];
}

/** The `frontMatter` of each page has what it inherits. */
export function readTags(config: Config, all: SitePage[], problems: Problem[]): Tags {
  const options = config.plugins.get('tags');
  if (!options) return { indexes: [], termsOf: () => [] };
  const { shadowTags } = readSettings(config);
  const matches = (globs: unknown, path: string): boolean => asList(globs).some((glob) => fnmatch(glob).test(path));
  const { include, exclude } = asRecord(options.filters);
  const pages = all
    .filter(({ path }) => (asList(include).length === 0 || matches(include, path)) && !matches(exclude, path))
    .sort((a, b) => Number(a.title > b.title) - Number(a.title < b.title));
  const tagsOf = new Map(
    pages.map(({ file, frontMatter }) => [
      file,
      asList(frontMatter[asText(options.tags_name_property) ?? 'tags']).filter((tag) => !isShadowTag(shadowTags, tag)),
    ]),
  );
  const separator = asBoolean(options.tags_hierarchy) ? (asText(options.tags_hierarchy_separator) ?? '/') : undefined;
  const partsOf = (tag: string): string[] => (separator ? tag.split(separator) : [tag]);
  const lineOf = (tag: string): string[] =>
    partsOf(tag).map((_, last, parts) => parts.slice(0, last + 1).join(separator));
  const anchorOf = (tag: string): string => {
    const slug = partsOf(tag).map((part) => slugOf(options, 'tags', part));
    return fill(asText(options.tags_slugify_format) ?? 'tag:{slug}', { slug: slug.join(separator) });
  };
  const isAmong = (tag: string, names: unknown): boolean => lineOf(tag).some((name) => asList(names).includes(name));

  const indexOf = (host: SitePage, listing: Values): ListIndex => {
    const byTag = new Map<string, string[]>();
    for (const { file, path, locale } of pages) {
      const tags = tagsOf.get(file) ?? [];
      const isOutside = asBoolean(listing.scope) && within(parentOf(host.path), path) === undefined;
      if (file === host.file || locale !== host.locale || isOutside) continue;
      if (tags.some((tag) => isAmong(tag, listing.exclude))) continue;
      const shown = tags.filter((tag) => asList(listing.include).length === 0 || isAmong(tag, listing.include));
      for (const tag of shown.flatMap(lineOf)) byTag.set(tag, [...(byTag.get(tag) ?? []), file]);
    }
    const labels = [...byTag.keys()].sort();
    if (asBoolean(options.listings_tags_sort_reverse)) labels.reverse();
    const entries = labels.map((label) => ({ label, anchor: anchorOf(label), files: byTag.get(label) ?? [] }));
    return { url: host.url, title: host.title, entries };
  };
  const hosts = asBoolean(options.listings) === false ? [] : pages;
  const indexes = hosts.flatMap((page) => listingsOn(page, options, problems).map((listing) => indexOf(page, listing)));
  return {
    indexes,
    termsOf: (file) =>
      (tagsOf.get(file) ?? []).map((label) => {
        const index = indexes.find(({ entries }) =>
          entries.some((it) => it.label === label && it.files.includes(file)),
        );
        return { label, url: index && `${index.url}#${anchorOf(label)}` };
      }),
  };
}
