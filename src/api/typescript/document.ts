import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { hash } from '../../cache/hash.ts';
import { UserError } from '../../report/errors.ts';
import type { Repository } from '../../repository/repository.ts';
import { readTree, writeTree } from '../../system/files.ts';
import { withScratch } from '../../system/lifetime.ts';
import { lastLines, run } from '../../system/process.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { encodePath } from '../../text/url.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import { TYPEDOC_SET } from '../../toolchains/package-sets.ts';
import { failedDocs, type ApiDocs, type Coverage } from '../api-docs.ts';
import { sourceFiles } from '../source-files.ts';
import type { ApiTarget } from '../targets.ts';
import { readAliases } from './aliases.ts';
import { SCRIPT } from './entry-points.ts';

type Target = Extract<ApiTarget, { kind: 'typescript' }>;

const COMPILER_OPTIONS = {
  target: 'esnext',
  module: 'preserve',
  jsx: 'preserve',
  strict: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  experimentalDecorators: true,
  noEmit: true,
  types: [],
};

/**
 * Documents a package with TypeDoc, into `folder`. TypeDoc sees a copy of the sources alone, with errors
 * ignored, so it needs none of the package's dependencies and of its configuration is given only the aliases.
 */
export function documentTypeScript(
  { machine, store, toolchain }: BuildTools,
  repo: Repository,
  target: Target,
  folder: string,
): Promise<ApiDocs> {
  const aliases = Object.entries(readAliases(repo, target.root));
  // An alias may lead to another package of the repository.
  const outside = aliases.flatMap(([alias, paths]) =>
    alias === '*' ? [] : paths.map((path) => parentOf(path.replace(/\*.*/, '_'))),
  );
  const paths = Object.fromEntries(aliases.map(([alias, list]) => [alias, list.map((path) => `./repo/${path}`)]));
  const sources = new Set([target.root, ...outside].flatMap((home) => sourceFiles(repo, home, SCRIPT)));
  // TypeScript counts these two as ends of lines, and github.com does not.
  const textOf = (file: string): string => repo.text(file)?.replace(/[\u2028\u2029]/g, ' ') ?? '';
  const files = [...sources].map((file): [string, string] => [`repo/${file}`, textOf(file)]);
  const key = `typedoc:${hash(
    toolchain.keyOf(TYPEDOC_SET),
    target,
    folder,
    paths,
    files.map((file) => hash(...file)),
  )}`;
  return store.remember(key, () =>
    toolchain.use(TYPEDOC_SET, ({ modules }) =>
      withScratch(machine.tempDir, async (scratch) => {
        machine.log.info(`TypeDoc reads ${target.name}.`);
        const entryPoints = target.entries.map((file) => `./repo/${file}`);
        symlinkSync(modules, path.join(scratch, 'node_modules'), 'junction');
        writeTree(scratch, [
          ...files,
          ['run.mjs', readFileSync(path.join(machine.distDir, 'run-typedoc.mjs'))],
          ['package.json', JSON.stringify({ name: target.name, type: 'module' })],
          ['tsconfig.json', JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, paths }, files: entryPoints })],
          ['options.json', JSON.stringify(typedocOptions(target.name, entryPoints, folder))],
        ]);
        // An import or an `{@include}` could name any file, so Node itself keeps TypeDoc to these folders.
        const limits = [
          '--permission',
          '--allow-child-process',
          '--no-warnings',
          '--preserve-symlinks',
          `--allow-fs-read=${scratch}`,
          `--allow-fs-write=${scratch}`,
        ];
        // TypeDoc starts git even with `disableGit`, and stops if it may not. On this PATH it finds none.
        const result = await run(await toolchain.node(), [...limits, 'run.mjs'], {
          cwd: scratch,
          env: { PATH: scratch },
        });
        if (!result.ok)
          throw new UserError(
            `TypeDoc could not read ${target.name}. Check "api".\n${lastLines(result.output, 8).replaceAll(path.join(scratch, 'repo') + path.sep, '')}`,
          );
        return collect(scratch, target, folder);
      }),
    ),
  );
}

function typedocOptions(name: string, entryPoints: string[], folder: string): Record<string, unknown> {
  return {
    name,
    entryPoints: entryPoints.map((file) => file.replace(/[[\]{}()*?]/g, '\\$&')),
    tsconfig: 'tsconfig.json',
    out: 'out',
    readme: 'none',
    logLevel: 'Error',
    skipErrorChecking: true,
    excludeInternal: true,
    excludeExternals: true,
    // Links start at the root of the repository, where the site map takes them up.
    disableGit: true,
    displayBasePath: 'repo',
    sourceLinkTemplate: '/{path}#L{line}',
    publicPath: `/${encodePath(folder)}`,
    entryFileName: 'index',
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    useHTMLAnchors: false,
    parametersFormat: 'table',
    pageTitleTemplates: { member: '{name}' },
  };
}

function collect(scratch: string, { name, entries }: Target, folder: string): ApiDocs {
  const coverage = JSON.parse(readFileSync(path.join(scratch, 'coverage.json'), 'utf8')) as Coverage[];
  const source = entries[0] ?? '';
  if (coverage.every(({ total }) => total === 0)) return failedDocs(source, 1, `TypeDoc found no exports in ${name}.`);
  const pages = [...readTree(path.join(scratch, 'out'))]
    .filter(([file]) => file.endsWith('.md'))
    .map(([file, markdown]) => ({ file: joinPath(folder, file), markdown: markdown.toString(), source }));
  return { pages, coverage, problems: [] };
}
