// What `mkdocs.yml` says about the plugins that make a page's text.
import { filesBelow } from '../../../repository/listing.ts';
import { asBoolean, asList, asRecord, asText } from '../../../text/loose-values.ts';
import { joinPath, parentOf, within, withoutExtension } from '../../../text/paths.ts';
import { gitignore } from '../gitignore.ts';
import type { JinjaSyntax } from '../jinja/tags.ts';
import type { Cascade } from '../page-values.ts';
import { urlOfPath } from '../urls.ts';
import { instancesOf, type Config, type Values } from '../values.ts';

/** A plugin that runs Jinja. Of `other` plugins and of hooks, we only guess that they fill in plain variables. */
export interface Engine {
  plugin: 'macros' | 'markdownextradata' | 'other';
  syntax: JinjaSyntax;
  onUndefined: string;
  includeFolder: string;
  /** Each file of variables, and the keys that its content goes under. */
  data: [file: string, path: string[]][];
  /** Code that may define more names. */
  python?: string;
  /** The page is rendered only if it asks to be. */
  isOptIn?: boolean;
}

export interface Templating {
  /** The configuration, and then each file that it inherits from. */
  configFiles: string[];
  /** The options of `include-markdown`. */
  includes?: Values;
  engines: Engine[];
  page: { path: string; url: string; label?: string; inherited?: Values };
}

function syntaxOf(options: Values, prefix: string): JinjaSyntax {
  return Object.fromEntries(
    Object.entries(options)
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, value]) => [key.slice(prefix.length), key.endsWith('_blocks') ? asBoolean(value) : asText(value)]),
  );
}

function macrosEngine({ repo, file, docs, values }: Config, options: Values): Engine {
  const home = parentOf(file);
  const module = joinPath(home, asText(options.module_name) ?? 'main');
  const local = [`${module}.py`, `${module}/__init__.py`].find((path) => repo.isFile(path));
  const folder = asText(options.include_dir);
  return {
    plugin: 'macros',
    syntax: syntaxOf(options, 'j2_'),
    onUndefined: asText(options.on_undefined) ?? 'keep',
    includeFolder: folder ? joinPath(home, folder) : docs,
    data: [options.include_yaml ?? []]
      .flat()
      .flatMap((entry): Engine['data'] =>
        typeof entry === 'string'
          ? [[joinPath(home, entry), []]]
          : Object.entries(asRecord(entry)).map(([key, path]) => [joinPath(home, asText(path) ?? ''), [key]]),
      ),
    python: local ?? asText(options.module_name) ?? asList(options.modules)[0] ?? asList(values.hooks)[0],
    isOptIn: asBoolean(options.render_by_default) === false,
  };
}

function extraDataEngine({ repo, file, docs, values }: Config, options: Values): Engine {
  const home = parentOf(file);
  const folders = asText(options.data)
    ?.split(',')
    .map((path) => joinPath(home, path.trim())) ?? [joinPath(home, '_data'), joinPath(docs, '_data')];
  return {
    plugin: 'markdownextradata',
    syntax: syntaxOf(asRecord(options.jinja_options), ''),
    onUndefined: 'keep',
    includeFolder: docs,
    data: folders.flatMap((folder) =>
      filesBelow(repo, folder)
        .filter((path) => /\.(ya?ml|json)$/.test(path))
        .map((path): Engine['data'][number] => [path, withoutExtension(within(folder, path) ?? '').split('/')]),
    ),
    python: asList(values.hooks)[0],
  };
}

/** Each page's label in `nav`, by its path. */
function labelsIn(nav: unknown): [path: string, label: string][] {
  if (Array.isArray(nav)) return nav.flatMap(labelsIn);
  return Object.entries(asRecord(nav)).flatMap(([label, inner]): [string, string][] =>
    typeof inner === 'string' ? [[joinPath(inner), label]] : labelsIn(inner),
  );
}

/** Makes the function that gives the settings of the page at a path of the docs. No plugin sees any other page. */
export function readTemplating(config: Config, cascade: Cascade): (path?: string) => Templating | undefined {
  const { plugins, values, docs } = config;
  const [[macros], [extraData]] = [instancesOf(config, 'macros'), instancesOf(config, 'markdownextradata')];
  const includes = plugins.get('include-markdown');
  const engines = [macros && macrosEngine(config, macros), extraData && extraDataEngine(config, extraData)].filter(
    (engine) => engine !== undefined,
  );
  if ([...plugins.keys()].find((name) => /^(macros|markdownextradata)$/.test(name)) !== 'macros') engines.reverse();
  if (engines.length === 0 && (values.hooks || [...plugins.keys()].some((name) => /macros|extradata|jinja/.test(name))))
    engines.push({ plugin: 'other', syntax: {}, onUndefined: 'keep', includeFolder: docs, data: [] });
  if (engines.length === 0 && !includes) return () => undefined;
  const isForced = gitignore([macros?.force_render_paths]);
  const labels = new Map(labelsIn(values.nav));
  return (path) =>
    path === undefined
      ? undefined
      : {
          configFiles: config.files,
          includes,
          engines: engines.map((engine) => (engine.isOptIn && isForced(path) ? { ...engine, isOptIn: false } : engine)),
          page: {
            path,
            url: urlOfPath(config, path),
            label: labels.get(path),
            inherited: cascade(joinPath(docs, path), {}),
          },
        };
}
