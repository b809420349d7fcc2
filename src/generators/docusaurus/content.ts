// The folders whose Markdown a site publishes: docs in their versions, standalone pages and blogs.
import type { Problem } from '../../report/problem.ts';
import { readDataList } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { asList } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import { publishedByGlobs } from '../shared/page-globs.ts';
import { contentPlugins, idOf } from './plugins.ts';

export interface Content {
  kind: 'docs' | 'blog' | 'pages';
  /** The plugin's id. */
  id: string;
  options: Setting;
  folder: string;
  /** What its URLs start with. */
  route: string;
  /** Where a language keeps its translation, below `i18n/<language>/`. */
  translations: string;
  version?: { name: string; label: string; isDefault: boolean };
  sidebars?: string | false;
  publishes(file: string): boolean;
}

/** Docusaurus' own default, which an `exclude` replaces. */
export const EXCLUDED = ['**/_*.{js,jsx,ts,tsx,md,mdx}', '**/_*/**', '**/*.test.{js,jsx,ts,tsx}', '**/__tests__/**'];

const DEFAULTS = {
  docs: { path: 'docs', route: 'docs' },
  blog: { path: 'blog', route: 'blog' },
  pages: { path: 'src/pages', route: '' },
};

/** Each use of a plugin, as its current version. `home` is the folder of the configuration. */
export function readContents(config: Setting, home: string): Content[] {
  return (['docs', 'blog', 'pages'] as const).flatMap((kind) =>
    contentPlugins(config, kind).map((options): Content => {
      const id = idOf(options);
      const folder = options.get('path').path(home) ?? joinPath(home, DEFAULTS[kind].path);
      const route = options.get('routeBasePath').data();
      const sidebarPath = options.get('sidebarPath');
      return {
        kind,
        id,
        options,
        folder,
        route: joinPath(typeof route === 'string' ? route : DEFAULTS[kind].route),
        translations: `docusaurus-plugin-content-${kind}${id === 'default' ? '' : `-${id}`}${kind === 'docs' ? '/current' : ''}`,
        sidebars: sidebarPath.peek() !== false && sidebarPath.path(home),
        publishes: publishedIn(folder, options),
      };
    }),
  );
}

function publishedIn(folder: string, options: Setting): Content['publishes'] {
  const exclude = options.get('exclude');
  const isPartial = exclude.kind === 'absent' || exclude.items().some(({ kind }) => kind === 'unknown');
  // `...GlobExcludeDefault` is the one import whose value we know.
  const written = exclude.items().filter((item) => item.packageExport()?.name !== 'GlobExcludeDefault');
  return publishedByGlobs(folder, {
    include: asList(options.get('include').data()),
    exclude: [...written.flatMap((item) => item.text() ?? []), ...(isPartial ? EXCLUDED : [])],
  });
}

/** A docs plugin's versions, in the order of its picker. With no `versions.json`, it is its only one. */
export function readVersions(repo: Repository, current: Content, home: string, problems: Problem[]): Content[] {
  const { id, options } = current;
  const named = (name: string): string => joinPath(home, id === 'default' ? name : `${id}_${name}`);
  const released =
    options.get('disableVersioning').data() === true
      ? []
      : asList(readDataList(repo, named('versions.json'), problems));
  const only = asList(options.get('onlyIncludeVersions').data());
  const names = [...(options.get('includeCurrentVersion').data() === false ? [] : ['current']), ...released].filter(
    (name) => only.length === 0 || only.includes(name),
  );
  const last = options.get('lastVersion').text() ?? names.find((name) => name !== 'current') ?? 'current';
  return (names.length > 0 ? names : ['current']).map((name): Content => {
    const own = options.get('versions', name);
    const path = own.get('path').data();
    const usual = name === 'current' ? 'next' : name;
    const implied = name === last ? '' : usual;
    const label = own.get('label').text() ?? (name === 'current' ? 'Next' : name);
    const shared = {
      ...current,
      route: joinPath(current.route, typeof path === 'string' ? path : implied),
      version: { name, label, isDefault: name === last },
    };
    if (name === 'current') return shared;
    const folder = joinPath(named('versioned_docs'), `version-${name}`);
    return {
      ...shared,
      folder,
      translations: current.translations.replace(/current$/, () => `version-${name}`),
      sidebars: joinPath(named('versioned_sidebars'), `version-${name}-sidebars.json`),
      publishes: publishedIn(folder, options),
    };
  });
}
