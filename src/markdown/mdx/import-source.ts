import { parse } from 'jsonc-parser';
import { packageOf } from '../../template/islands/contract.ts';
import { asRecord } from '../../text/loose-values.ts';
import { foldersAbove, joinPath, parentOf } from '../../text/paths.ts';
import type { PageContext } from '../context.ts';
import type { PageFiles } from '../includes/page-files.ts';
import { importCandidates, stagedPath, withoutLoader } from './import-paths.ts';
import { pathAliases } from './path-aliases.ts';
import type { Definition } from './scope.ts';

/** What a page's import leads to. */
export interface ImportSource extends Omit<Definition, 'code' | 'names'> {
  /** As it is written for Astro. */
  specifier: string;
  /** Why it cannot be had, as a sentence. */
  lack?: string;
  /** What would mend that for other imports too. */
  remedy?: string;
}

export const STARLIGHT_COMPONENTS = '@astrojs/starlight/components';

const BUILT_IN = /^(astro:(assets|components|content|i18n)|@astrojs\/starlight\/components(\/\w+\.astro)?)$/;
const IMPORTABLE = /\.(astro|[cm]?[jt]s|[jt]sx|json|css|s[ac]ss|svg|png|jpe?g|gif|webp|avif)$|\?(raw|url)$/i;
/** They are in React's toolchain. */
const WITH_REACT = /^(react|react-dom|clsx|classnames)$/;
/** A script that has JSX, or imports React. */
const REACT_SCRIPT = /\bfrom\s*['"]react(-dom)?['"/]|(?:return|=>|=)\s*\(?\s*<(?:[A-Za-z][\w.]*[\s/>]|>)/;

const INSTALL_COMMANDS = {
  'package-lock.json': 'npm ci',
  'pnpm-lock.yaml': 'pnpm install',
  'yarn.lock': 'yarn install',
  'bun.lock': 'bun install',
};

export const CODE_IS_OFF = 'The project\'s code is not run, as "run_code" or "exclude" says.';

/** The folders that a file's packages may be installed in, nearest first. */
function homesOf(file: string): string[] {
  return [...new Set([parentOf(file), ...foldersAbove(file), ''])].sort((a, b) => b.length - a.length);
}

/** The sentence that says how to install a file's packages. */
export function installStep(file: string, files: Pick<PageFiles, 'has'>): string {
  const locked = homesOf(file).flatMap((folder) =>
    Object.entries(INSTALL_COMMANDS).flatMap(([name, command]) =>
      files.has(joinPath(folder, name)) ? [{ folder, command }] : [],
    ),
  );
  const listed = homesOf(file).find((folder) => files.has(joinPath(folder, 'package.json')));
  const { folder = '', command } = locked[0] ?? { folder: listed, command: 'npm install' };
  return `Add a step before this one that runs "${command}"${folder ? ` in ${folder}/` : ''}.`;
}

/** The `package.json` of a package that is installed for a file. */
export function installedPackage(name: string, file: string, files: Pick<PageFiles, 'has'>): string | undefined {
  return homesOf(file)
    .map((folder) => joinPath(folder, 'node_modules', name, 'package.json'))
    .find((manifest) => files.has(manifest));
}

export function fileSource(file: string, query: string, context: PageContext): ImportSource {
  const specifier = `/${stagedPath(file)}${query}`;
  if (!IMPORTABLE.test(file + query)) return { specifier, file, lack: 'No file of its kind can be.' };
  if (query) return { specifier, file };
  if (file.endsWith('.astro')) return { specifier, file, engine: 'astro' };
  const isReact =
    /\.([jt]sx|s[ac]ss)$/.test(file) || (/\.m?js$/.test(file) && REACT_SCRIPT.test(context.files.text(file)));
  return { specifier, file, engine: isReact ? 'react' : undefined };
}

/** Whether an import is of Astro components, by the signs in `package.json` that Astro itself goes by. */
function isForAstro(specifier: string, manifest: string): boolean {
  const { peerDependencies, dependencies, keywords, exports, main } = asRecord(parse(manifest));
  const needed = { ...asRecord(peerDependencies), ...asRecord(dependencies) };
  if (/[./]astro$/.test(specifier)) return true;
  if (/[/-]react$/.test(specifier) || ('react' in needed && !('astro' in needed))) return false;
  return 'astro' in needed || /["./]astro(-component)?"/.test(JSON.stringify([keywords, exports, main]));
}

function packageSource(specifier: string, importer: string, context: PageContext): ImportSource {
  const name = packageOf(specifier);
  if (BUILT_IN.test(specifier))
    return { specifier, engine: 'astro', isBuiltIn: specifier.startsWith(STARLIGHT_COMPONENTS) };
  if (context.request.packages.includes(name)) return { specifier, engine: 'astro' };
  if (WITH_REACT.test(name) || context.notations.some((notation) => notation.provides?.(specifier, context)))
    return { specifier, engine: 'react' };
  const manifest = installedPackage(name, importer, context.files);
  if (manifest) return { specifier, engine: isForAstro(specifier, context.files.text(manifest)) ? 'astro' : 'react' };
  const remedy = installStep(importer, context.files);
  return { specifier, lack: `The package "${name}" is not installed. ${remedy}`, remedy };
}

export function findSource(written: string, importer: string, context: PageContext): ImportSource {
  const specifier = withoutLoader(written);
  const aliases = context.notations.flatMap((notation) =>
    Object.entries(notation.importAliases?.(context.request.docs, context) ?? {}),
  );
  if (!specifier.startsWith('.')) aliases.push(...pathAliases(importer, context.files));
  const file = importCandidates(importer, specifier, Object.fromEntries(aliases)).find((candidate) =>
    context.files.has(candidate),
  );
  if (file) return fileSource(file, /\?\w+$/.exec(specifier)?.[0] ?? '', context);
  const source = packageSource(specifier, importer, context);
  if (!source.lack) return source;
  if (specifier.includes(':') || context.notations.some(({ ownModules }) => ownModules?.test(specifier)))
    return { specifier, lack: 'It is a part of another generator that is not available.' };
  const isPath = /^[./~#]|^@\//.test(specifier) || aliases.some(([alias]) => alias && specifier.startsWith(alias));
  return isPath ? { specifier, lack: 'There is no such file.' } : source;
}
