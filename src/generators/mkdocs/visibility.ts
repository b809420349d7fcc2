import { leastVisible, type Visibility } from '../../markdown/front-matter/visibility.ts';
import { asBoolean, asList, asRecord } from '../../text/loose-values.ts';
import { within } from '../../text/paths.ts';
import { fnmatch } from '../shared/patterns.ts';
import { visibilityByRobots } from '../shared/robots.ts';
import type { Settings } from './settings.ts';
import { instancesOf, stringsIn, type Config, type Values } from './values.ts';

/** The sections of a page that the `exclude-search` plugin leaves in search. It never touches the home page. */
export function searchedSections(config: Config, file: string): Settings['searched'] {
  const [options] = instancesOf(config, 'exclude-search');
  const path = within(config.docs, file);
  if (!options || !path || /^(index|README)\.md$/.test(path)) return undefined;
  const { nav } = config.values;
  if (asBoolean(options.exclude_unreferenced) && nav && !stringsIn(nav).includes(path)) return { only: [] };
  const stem = path.replace(/\.md$/, '');
  const names = [stem, stem.replace(/\/(index|README)$/, '')];
  const sectionsIn = (entries: unknown): string[] =>
    asList(entries).flatMap((entry) => {
      const [glob = '', section = ''] = entry.split('#');
      const pattern = fnmatch(glob.replace('.md', ''));
      return names.some((name) => pattern.test(name)) ? section : [];
    });
  const kept = sectionsIn(options.ignore).filter(Boolean);
  const excluded = sectionsIn(options.exclude);
  return excluded.includes('') ? { only: kept } : { except: excluded.filter((id) => !kept.includes(id)) };
}

/** `values` are the page's, with those that it inherits. */
export function visibilityOf(config: Config, file: string, { search, robots }: Values): Visibility {
  const isUnsearched = asBoolean(asRecord(search).exclude) || searchedSections(config, file)?.only?.length === 0;
  return leastVisible(isUnsearched ? 'unsearched' : undefined, visibilityByRobots(asList(robots).join()));
}
