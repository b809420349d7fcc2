import { LIMITS, overLimit } from '../../report/limits.ts';
import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { asList, asText } from '../../text/loose-values.ts';
import { foldersAbove, joinPath, nameOf, within } from '../../text/paths.ts';
import { isOn } from './front-matter.ts';
import { readGlobList } from './globs.ts';
import { languagesIn, type Languages } from './languages.ts';
import { isHugosOwn, readThemeValues, tablesIn, valueAt, type Settings, type Values } from './settings.ts';

const COMPONENTS = ['content', 'static', 'assets'] as const;

type Component = (typeof COMPONENTS)[number];

/** A file or folder of the repository, and where Hugo sees it. */
export interface Mount {
  source: string;
  component: Component;
  /** Below the component. */
  target: string;
  /** Globs. With none, it is for the default language. */
  languages: string[];
  /** Whether it takes a file, by its path below the source. Without this, it takes all. */
  admits?(path: string): boolean;
  isTheme: boolean;
}

/** The project's mounts, then those of the themes and modules that lie in the repository. The earlier hides the later. */
export function readMounts(repo: Repository, settings: Settings, languages: Languages, problems: Problem[]): Mount[] {
  const { folder, values, locate } = settings;
  const read = (root: string, tables: Values[], isTheme: boolean): Mount[] =>
    tables.flatMap((table): Mount[] => {
      const [first, ...rest] = joinPath(asText(table.target) ?? '').split('/');
      const component = COMPONENTS.find((name) => name === first);
      if (!component) return [];
      const source = joinPath(root, asText(table.source) ?? '');
      const globs = [
        ...asList(table.files),
        ...asList(table.includefiles),
        ...asList(table.excludefiles).map((glob) => `! ${glob}`),
      ];
      const admits = globs.length > 0 ? readFilter(globs) : undefined;
      const isUnreadable = (globs.length > 0 && !admits) || !readGlobList(languagesIn(table));
      if (isUnreadable) {
        const message = `A glob in the mount of "${source}" cannot be read, so all of its files are withheld. Close its brackets and braces.`;
        problems.push({ code: 'withheld', ...locate('module'), message });
      }
      const target = rest.join('/');
      return [
        {
          source,
          component,
          target,
          languages: languagesIn(table),
          admits: isUnreadable ? () => false : admits,
          isTheme,
        },
      ];
    });

  const own = read(folder, tablesIn(valueAt(values, 'module.mounts')), false);
  const usual = usualMounts(settings, languages).filter(
    ({ component }) => !own.some((mount) => mount.component === component),
  );
  const themes = joinPath(folder, asText(values.themesdir) ?? 'themes');
  const seen = new Set([folder]);
  const imported = (importer: Values): Mount[] =>
    [
      ...tablesIn(valueAt(importer, 'module.imports')),
      ...asList(importer.theme).map((path): Values => ({ path })),
    ].flatMap((item) => {
      const path = asText(item.path) ?? '';
      const root = [joinPath(folder, '_vendor', path), joinPath(themes, path)].find(
        (place) => repo.kind(place) === 'folder',
      );
      if (!path || root === undefined || seen.has(root) || isOn(item.disable)) return [];
      seen.add(root);
      const config = isOn(item.ignoreconfig) ? {} : readThemeValues(repo, root, problems);
      const tables =
        [tablesIn(item.mounts), tablesIn(valueAt(config, 'module.mounts'))].find((list) => list.length > 0) ??
        COMPONENTS.map((name) => ({ source: name, target: name }));
      return [
        ...(isOn(item.nomounts) ? [] : read(root, tables, true)),
        ...(isOn(item.ignoreimports) ? [] : imported(config)),
      ];
    });
  return [...own, ...usual, ...imported(values)];
}

function usualMounts({ folder, values }: Settings, languages: Languages): Mount[] {
  const mount = (component: Component, source: string, keys: string[] = []): Mount => ({
    source,
    component,
    target: '',
    languages: keys,
    isTheme: false,
  });
  const [main] = languages;
  return [
    // One language's folder may lie in another's.
    ...languages
      .filter((language) => language === main || language.content !== main.content)
      .toSorted((a, b) => b.content.length - a.content.length)
      .map(({ content, key }) => mount('content', content, [key])),
    ...asList(values.staticdir ?? 'static').map((name) => mount('static', joinPath(folder, name))),
    mount('assets', joinPath(folder, asText(values.assetdir) ?? 'assets')),
  ];
}

/** Hugo must be let into each folder on the way to a file. A glob that includes opens the folders that it names. */
function readFilter(globs: string[]): Mount['admits'] {
  const rooted = globs.map((glob) => glob.replace(/^(! )?\/?/, '$1/'));
  const admitsFile = readGlobList(rooted);
  const opened = (glob: string): string[] =>
    glob.startsWith('! ') ? [] : foldersAbove(glob).filter((folder) => readGlobList([folder]));
  const admitsFolder = readGlobList(rooted.flatMap((glob) => [glob, ...opened(glob)]));
  if (!admitsFile || !admitsFolder) return undefined;
  return (path) => admitsFile(`/${path}`) && foldersAbove(path).every((folder) => admitsFolder(`/${folder}`));
}

export interface MountedFile {
  file: string;
  /** Below the component. */
  path: string;
  isAdmitted: boolean;
}

/** The files at and below a mount's source, but for those that `skips` names, and Hugo's own. */
export function filesOf(
  repo: Repository,
  { source, target, admits }: Mount,
  skips: (file: string) => boolean,
): MountedFile[] {
  if (repo.isFile(source))
    return skips(source) ? [] : [{ file: source, path: target || nameOf(source), isAdmitted: true }];
  let entries = 0;
  const walk = (folder: string, ancestors: string[]): string[] =>
    [...repo.list(folder)].flatMap(([name, kind]) => {
      const file = joinPath(folder, name);
      if (++entries > LIMITS.entries)
        throw overLimit(folder, `takes the docs past ${LIMITS.entries} files and folders`);
      if (kind === 'forbidden' || name === 'node_modules' || skips(file) || isHugosOwn(repo, file)) return [];
      if (kind === 'file') return [file];
      const real = repo.real(file);
      return ancestors.some((ancestor) => within(real, ancestor) !== undefined) ? [] : walk(file, [...ancestors, real]);
    });
  return (repo.kind(source) === 'folder' ? walk(source, [repo.real(source)]) : []).map((file) => {
    const path = within(source, file) ?? file;
    return { file, path: joinPath(target, path), isAdmitted: admits?.(path) ?? true };
  });
}

/** The file that Hugo sees at a path of a component. */
export function fileAt(repo: Repository, mounts: Mount[], component: Component, path: string): string | undefined {
  return mounts
    .filter((mount) => mount.component === component)
    .flatMap(({ source, target, admits }) => {
      const below = within(target, joinPath(path));
      return below === undefined || (below !== '' && admits?.(below) === false) ? [] : joinPath(source, below);
    })
    .find((file) => repo.isFile(file));
}

const isServedWhole = ({ target, admits }: Mount): boolean => target === '' && !admits;

/** The folders that Hugo copies whole to the root of the site. */
export function servedFolders(mounts: Mount[]): string[] {
  return mounts.filter((mount) => mount.component === 'static' && isServedWhole(mount)).map(({ source }) => source);
}

/** The files of the other static mounts. */
export function staticFiles(
  repo: Repository,
  mounts: Mount[],
): { served: [file: string, path: string][]; refused: Set<string> } {
  const files = mounts
    .filter((mount) => mount.component === 'static' && !isServedWhole(mount))
    .flatMap((mount) => filesOf(repo, mount, (file) => /^\.(?!well-known$)/.test(nameOf(file))));
  return {
    served: files.filter(({ isAdmitted }) => isAdmitted).map(({ file, path }) => [file, path]),
    refused: new Set(files.filter(({ isAdmitted }) => !isAdmitted).map(({ file }) => file)),
  };
}
