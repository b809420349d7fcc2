import type { PageContext } from '../../markdown/context.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { Values } from './defaults.ts';
import { JEKYLL } from './name.ts';

/** What a page is told of its site. What is costly, or changes often, is there only for the pages that use it. */
export interface Settings {
  source: string;
  config: Values;
  /** What Jekyll adds to the page's front matter. */
  page: Values & { path: string };
  /** The files of `site.data`, by their paths in `_data` with no extension. */
  data: Record<string, string>;
  github?: Values;
  /** `site.pages`, `site.posts` and the like. */
  lists?: Values;
  /** The names of variables that the site's plugins may set. */
  supplied: string[];
  /** The pages that Just the Docs lists below this one. */
  children: { title: string; path: string; summary?: string }[];
}

export function settingsOf(context: PageContext): Settings | undefined {
  return context.settingsOf<Settings>(JEKYLL);
}

/** The options of kramdown, if that is what reads the page. */
export function kramdownOf(context: PageContext): { isGfm: boolean; idPrefix: string } | undefined {
  const config = settingsOf(context)?.config;
  if (!config || /^(commonmark|gfm)/i.test(asText(config.markdown) ?? '')) return undefined;
  const options = asRecord(config.kramdown);
  return { isGfm: !/^kramdown$/i.test(asText(options.input) ?? ''), idPrefix: asText(options.auto_id_prefix) ?? '' };
}

export function includesFolder(source: string, config: Values): string {
  return joinPath(source, asText(config.includes_dir) ?? '_includes');
}
