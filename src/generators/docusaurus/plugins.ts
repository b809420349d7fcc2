import type { Setting } from '../../interpreter/setting.ts';

/** A preset or plugin is its name, or a pair of its name and options. */
export function nameOf(entry: Setting): string {
  const name = (entry.kind === 'list' ? entry.get(0) : entry).peek();
  return typeof name === 'string' ? name : '';
}

/** The options of each use of a content plugin, in a preset or on its own. The one with the default id comes first. */
export function contentPlugins(config: Setting, kind: 'docs' | 'blog' | 'pages'): Setting[] {
  const presets = config.get('presets').items();
  const ofPresets = presets
    .filter((preset) => /classic/.test(nameOf(preset)) || preset.get(1, kind).kind === 'dictionary')
    .map((preset) => preset.get(1, kind));
  const all = [...ofPresets, ...pluginsNamed(config, `content-${kind}`)];
  // With no sign of the docs plugin, a preset that we cannot read may hold it.
  if (all.length === 0 && kind === 'docs')
    all.push(presets.find((preset) => preset.kind === 'unknown') ?? config.get('presets', 0, 1, kind));
  const isExtra = (options: Setting): number => Number(idOf(options) !== 'default');
  return all.filter((options) => options.peek() !== false).toSorted((a, b) => isExtra(a) - isExtra(b));
}

export function pluginsNamed(config: Setting, name: string): Setting[] {
  const pattern = new RegExp(`(^|[/-])${name}($|/)`);
  return config
    .get('plugins')
    .items()
    .filter((plugin) => pattern.test(nameOf(plugin)))
    .map((plugin) => plugin.get(1));
}

export function idOf(options: Setting): string {
  const id = options.get('id').peek();
  return typeof id === 'string' ? id : 'default';
}
