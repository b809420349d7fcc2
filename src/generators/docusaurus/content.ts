// The folders whose Markdown a site publishes: docs in their versions, standalone pages and blogs.
import type { Problem } from '../../report/problem.ts';
import { readDataList } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { asList } from '../../text/loose-values.ts';
import { isCodePage } from '../../text/file-types.ts';
import { joinPath, within } from '../../text/paths.ts';
import { isIncluded, publishedByGlobs } from '../shared/page-globs.ts';
import { isDefaultExclusion, type RuleCheck } from '../shared/unknown-rules.ts';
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
  /** Its globs are made by code, so none of it is published, in any version. */
  isWithheld: boolean;
  publishes(file: string): boolean;
}

/** Whether a file that it `publishes` is one of its pages. Only the plugin for pages takes components. */
export function isPageOf({ kind, options, folder }: Content, file: string): boolean {
  if (kind !== 'pages' || !isCodePage(file)) return /\.mdx?$/.test(file);
  return isIncluded(asList(options.get('include').peek()), within(folder, file) ?? file);
}

/** Docusaurus' own default, which an `exclude` replaces. */
export const EXCLUDED = ['**/_*.{js,jsx,ts,tsx,md,mdx}', '**/_*/**', '**/*.test.{js,jsx,ts,tsx}', '**/__tests__/**'];

const DEFAULTS = {
  docs: { path: 'docs', route: 'docs' },
  blog: { path: 'blog', route: 'blog' },
  pages: { path: 'src/pages', route: '' },
};

/** Each use of a plugin, as its current version. `home` is the folder of the configuration. */
export function readContents(config: Setting, home: string, isUnknown: RuleCheck): Content[] {
  return (['docs', 'blog', 'pages'] as const).flatMap((kind) =>
    contentPlugins(config, kind).map((options): Content => {
      const id = idOf(options);
      const folder = options.get('path').path(home) ?? joinPath(home, DEFAULTS[kind].path);
      const route = options.get('routeBasePath').data();
      const sidebarPath = options.get('sidebarPath');
      const isWithheld = ['include', 'exclude'].some((key) => isUnknown(options, key, `all of "${folder}"`));
      return {
        kind,
        id,
        options,
        folder,
        route: joinPath(typeof route === 'string' ? route : DEFAULTS[kind].route),
        translations: `docusaurus-plugin-content-${kind}${id === 'default' ? '' : `-${id}`}${kind === 'docs' ? '/current' : ''}`,
        sidebars: sidebarPath.peek() !== false && sidebarPath.path(home),
        isWithheld,
        publishes: isWithheld ? () => false : publishedIn(folder, options),
      };
    }),
  );
}

function publishedIn(folder: string, options: Setting): Content['publishes'] {
  const exclude = options.get('exclude');
  const hasDefault = exclude.kind === 'absent' || exclude.items().some(({ kind }) => kind === 'unknown');
  const written = exclude.items().filter((item) => !isDefaultExclusion(item));
  const include = asList(options.get('include').data());
  return publishedByGlobs(folder, {
    include: include.length > 0 ? include : ['**/*.{md,mdx}'],
    exclude: [...written.flatMap((item) => item.text() ?? []), ...(hasDefault ? EXCLUDED : [])],
  });
}

/** The names of a docs plugin's versions, without those that a setting made by code may leave out. */
function versionNames(options: Setting, released: string[], isUnknown: RuleCheck): string[] {
  if (released.length === 0) return options.get('includeCurrentVersion').data() === false ? [] : ['current'];
  // Docusaurus refuses to leave out the `lastVersion`.
  const last = options.get('lastVersion').peek();
  const unless = (key: string, leavesOut: boolean, names: string[]): string[] => {
    if (isUnknown(options, key, 'each version that it may leave out')) return names.filter((name) => name === last);
    return options.get(key).data() === leavesOut ? [] : names;
  };
  const names = [
    ...unless('includeCurrentVersion', false, ['current']),
    ...unless('disableVersioning', true, released),
  ];
  const only = options.get('onlyIncludeVersions');
  if (isUnknown(options, 'onlyIncludeVersions', 'each version that it may leave out'))
    return names.filter((name) => name === last || asList(only.peek()).includes(name));
  const wanted = asList(only.data());
  return names.filter((name) => wanted.length === 0 || wanted.includes(name));
}

/** A docs plugin's versions, in the order of its picker. With no `versions.json`, it is its only one. */
export function readVersions(
  repo: Repository,
  current: Content,
  home: string,
  isUnknown: RuleCheck,
  problems: Problem[],
): Content[] {
  const { id, options } = current;
  const named = (name: string): string => joinPath(home, id === 'default' ? name : `${id}_${name}`);
  const names = versionNames(options, asList(readDataList(repo, named('versions.json'), problems)), isUnknown);
  if (names.length === 0) return [{ ...current, publishes: () => false }];
  const last = options.get('lastVersion').text() ?? names.find((name) => name !== 'current') ?? 'current';
  return names.map((name): Content => {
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
      publishes: current.isWithheld ? current.publishes : publishedIn(folder, options),
    };
  });
}
