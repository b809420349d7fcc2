import type { PageContext } from '../../markdown/context.ts';
import { asBoolean, asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { MKDOCS } from './name.ts';
import type { Templating } from './templates/settings.ts';
import { hasDirectoryUrls } from './urls.ts';
import type { Config, Values } from './values.ts';

/** What `mkdocs.yml` says about reading a page. */
export interface Settings {
  extensions: string[];
  /** The options of those extensions that read them on each page. */
  extensionOptions: Partial<Record<string, Values>>;
  separator: string;
  /** How `toc` makes ids: as by default, as `slugify_unicode`, or as `pymdownx.slugs`, which may keep capitals. */
  slugs: 'ascii' | 'unicode' | 'lower' | 'cased';
  /** How tabs get ids, if an extension makes tabs. Without `slugs`, they are numbered. */
  tabs?: { slugs?: Settings['slugs']; separator: string; hasHeadingSlug: boolean };
  /** The ids of the page's sections that search leaves out, or that are all it has. */
  searched?: { except?: string[]; only?: string[] };
  shadowTags?: { names: string[]; prefix?: string; suffix?: string };
  /** The comment that asks for an index of tags, and the files in which `[TAGS]` does. */
  tagListings?: { directive: string; files: string[] };
  excerptSeparator?: string;
  snippetRoots: string[];
  autoAppend: string[];
  hasDirectoryUrls: boolean;
  hasAutorefs: boolean;
  /** How `:::` blocks are read, if a plugin reads them. */
  api?: { roots: string[]; defaults: Values; handler?: string; isAutodoc: boolean };
  /** If a plugin makes the page's text. */
  templating?: Templating;
}

export function settingsOf(context: PageContext): Settings | undefined {
  return context.settingsOf<Settings>(MKDOCS);
}

function slugsOf(slugify: unknown): Settings['slugs'] {
  if (typeof slugify === 'string' && slugify.includes('pymdownx')) return slugify.includes('cased') ? 'cased' : 'lower';
  if (typeof slugify === 'string') return slugify.endsWith('unicode') ? 'unicode' : 'ascii';
  if (!slugify) return 'ascii';
  return /^(lower|fold)/.test(asText(asRecord(asRecord(slugify).kwds).case) ?? '') ? 'lower' : 'cased';
}

export function pythonHandlerOf({ plugins }: Config): Values {
  return asRecord(asRecord(plugins.get('mkdocstrings')?.handlers).python);
}

function apiOf(config: Config): Settings['api'] {
  const plugin = config.plugins.get('mkdocstrings');
  if (!plugin && !config.extensions.has('mkautodoc')) return undefined;
  const { paths, options, selection, rendering } = pythonHandlerOf(config);
  const home = parentOf(config.file);
  // The package is usually installed, from one of the usual places.
  const usual = [home, parentOf(home), ''].flatMap((folder) =>
    ['', 'src', 'python', 'lib'].map((name) => joinPath(folder, name)),
  );
  return {
    roots: [...new Set([...asList(paths).map((path) => joinPath(home, path)), ...usual])],
    defaults: { ...asRecord(selection), ...asRecord(rendering), ...asRecord(options) },
    handler: asText(plugin?.default_handler),
    isAutodoc: !plugin,
  };
}

export function readSettings(config: Config): Settings {
  const { extensions, plugins, file, docs } = config;
  const toc = extensions.get('toc') ?? {};
  const snippets = extensions.get('pymdownx.snippets') ?? {};
  const tabs = extensions.get('pymdownx.tabbed') ?? extensions.get('pymdownx.blocks.tab');
  const tags = plugins.get('tags');
  return {
    extensions: [...extensions.keys()],
    extensionOptions: Object.fromEntries(
      [...extensions].filter(([name]) => /^(callouts|pymdownx\.blocks\.(admonition|details))$/.test(name)),
    ),
    separator: asText(toc.separator) ?? '-',
    slugs: slugsOf(toc.slugify),
    tabs: tabs && {
      slugs: tabs.slugify ? slugsOf(tabs.slugify) : undefined,
      separator: asText(tabs.separator) ?? '-',
      hasHeadingSlug: asBoolean(tabs.combine_header_slug) === true,
    },
    shadowTags:
      tags && !asBoolean(tags.shadow)
        ? {
            names: asList(tags.shadow_tags),
            prefix: asText(tags.shadow_tags_prefix),
            suffix: asText(tags.shadow_tags_suffix),
          }
        : undefined,
    tagListings: tags && {
      directive: asText(tags.listings_directive) ?? 'material/tags',
      files: [...asList(tags.tags_file), ...Object.keys(asRecord(tags.tags_extra_files))].map((path) =>
        joinPath(docs, path),
      ),
    },
    snippetRoots: asList(snippets.base_path ?? '.').map((path) =>
      path.startsWith('$docs_dir')
        ? joinPath(docs, `.${path.slice(9)}`)
        : joinPath(parentOf(file), path.replace('$config_dir', '.')),
    ),
    autoAppend: asList(snippets.auto_append),
    hasDirectoryUrls: hasDirectoryUrls(config),
    hasAutorefs: plugins.has('autorefs') || plugins.has('mkdocstrings'),
    api: apiOf(config),
  };
}

export function hasExtension(context: PageContext, ...names: string[]): boolean {
  return settingsOf(context)?.extensions.some((name) => names.includes(name)) ?? false;
}
