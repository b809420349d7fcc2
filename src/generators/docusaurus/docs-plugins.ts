import type { Location } from '../../report/problem.ts';
import type { Setting } from '../../repository/scripts/setting.ts';
import { asList } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import { publishedByGlobs } from '../page-globs.ts';

/** One use of the docs plugin. A site may have several. */
export interface DocsPlugin {
  docs: string;
  location: Location;
  options: Setting;
  publishes(file: string): boolean;
}

/** Docusaurus' own default, which an `exclude` replaces. */
export const EXCLUDED = ['**/_*.{js,jsx,ts,tsx,md,mdx}', '**/_*/**', '**/*.test.{js,jsx,ts,tsx}', '**/__tests__/**'];

const DOCS_PLUGIN = /(^|[/-])content-docs($|\/)/;

/** The one with the default id comes first. */
export function readDocsPlugins(config: Setting, folder: string): DocsPlugin[] {
  const presets = config.get('presets').items();
  const ofPresets = presets
    .filter((preset) => /classic/.test(nameOf(preset)) || preset.get(1, 'docs').kind === 'dictionary')
    .map((preset) => preset.get(1, 'docs'));
  const ofPlugins = config
    .get('plugins')
    .items()
    .filter((plugin) => DOCS_PLUGIN.test(nameOf(plugin)))
    .map((plugin) => plugin.get(1));
  const all = [...ofPresets, ...ofPlugins];
  // With no sign of the plugin, a preset that we cannot read may hold it.
  if (all.length === 0) all.push(presets.find(({ kind }) => kind === 'unknown') ?? config.get('presets', 0, 1, 'docs'));
  const isExtra = (options: Setting): number => Number((options.get('id').peek() ?? 'default') !== 'default');
  return all
    .filter((options) => options.peek() !== false)
    .toSorted((a, b) => isExtra(a) - isExtra(b))
    .map((options) => readOptions(options, folder));
}

/** A preset or plugin is its name, or a pair of its name and options. */
function nameOf(entry: Setting): string {
  const name = (entry.kind === 'list' ? entry.get(0) : entry).peek();
  return typeof name === 'string' ? name : '';
}

function readOptions(options: Setting, folder: string): DocsPlugin {
  const docs = options.get('path').path(folder) ?? joinPath(folder, 'docs');
  const exclude = options.get('exclude');
  const isPartial = exclude.kind === 'absent' || exclude.items().some(({ kind }) => kind === 'unknown');
  // `...GlobExcludeDefault` is the one import whose value we know.
  const written = exclude.items().filter((item) => item.packageExport()?.name !== 'GlobExcludeDefault');
  const globs = {
    include: asList(options.get('include').data()),
    exclude: [...written.flatMap((item) => item.text() ?? []), ...(isPartial ? EXCLUDED : [])],
  };
  return { docs, options, location: options.location, publishes: publishedByGlobs(docs, globs) };
}
