import path from 'node:path';
import { slug } from 'github-slugger';
import { hash } from '../../cache/hash.ts';
import { sourceLink } from '../../markdown/source-links.ts';
import { UserError } from '../../report/errors.ts';
import type { Repository } from '../../repository/repository.ts';
import { writeTree } from '../../system/files.ts';
import { withScratch } from '../../system/lifetime.ts';
import { lastLines, run } from '../../system/process.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import { blocks, code, fence, link, text } from '../../text/write-markdown.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import { failedDocs, mergeDocs, type ApiDocs } from '../api-docs.ts';
import { sourceFiles } from '../source-files.ts';
import { docstringToMarkdown } from './docstring.ts';
import {
  exportsOf,
  isPublic,
  isWorthListing,
  type Extracted,
  type PythonModule,
  type PythonSymbol,
} from './modules.ts';

type Result = Extracted | { error: string; line: number };

/** Documents a package or module, one page to a module, below `folder`. */
export async function documentPython(
  tools: BuildTools,
  repo: Repository,
  target: string,
  folder: string,
): Promise<ApiDocs> {
  let top = parentOf(target);
  while (top !== '' && repo.isFile(joinPath(top, '__init__.py'))) top = parentOf(top);
  const files = sourceFiles(repo, target, repo.isFile(target) ? /./ : /\.py$/).filter(
    (file) => !/(^|\/)(tests?\/|test_|conftest\.)/.test(within(target, file) ?? ''),
  );
  const results = await extract(
    tools,
    files.map((file) => repo.text(file) ?? ''),
  );

  const modules = new Map<string, PythonModule>();
  const failures = results.flatMap((result, index) => {
    const file = files[index] ?? '';
    if ('error' in result)
      return failedDocs(file, result.line, `This module is left out, since Python cannot read it: ${result.error}.`);
    const name = (within(top, file) ?? file).replace(/(\/__init__)?\.pyi?$/, '').replaceAll('/', '.');
    modules.set(name, { ...result, name, file, isPackage: /__init__\.pyi?$/.test(file) });
    return [];
  });
  const listed = [...modules.values()].filter(
    (module) => isPublic(module.name) && (module.isPackage || module.doc || exportsOf(module, modules).length > 0),
  );
  const fileOf = ({ name, isPackage }: PythonModule): string =>
    joinPath(folder, `${name.replaceAll('.', '/')}${isPackage ? '/index' : ''}.md`);
  return mergeDocs([...failures, ...listed.map((module) => documentModule(module, modules, listed, fileOf))]);
}

/** `-I` and `-S` keep Python from loading anything of the repository's or the user's. */
function extract({ machine, store }: BuildTools, sources: string[]): Promise<Result[]> {
  return store.remember(`python:${hash(sources)}`, () =>
    withScratch(machine.tempDir, async (cwd) => {
      writeTree(cwd, [['sources.json', JSON.stringify(sources)]]);
      const result = await run(
        process.platform === 'win32' ? 'python' : 'python3',
        ['-I', '-S', path.join(machine.distDir, 'extract.py')],
        { cwd },
      );
      if (result.ok) return JSON.parse(result.stdout) as Result[];
      throw new UserError(
        `api: reading Python needs python3, 3.9 or later, on PATH. In a workflow, add actions/setup-python before this step.\n${lastLines(result.output, 3)}`,
      );
    }),
  );
}

function documentModule(
  module: PythonModule,
  modules: Map<string, PythonModule>,
  listed: PythonModule[],
  fileOf: (module: PythonModule) => string,
): ApiDocs {
  const exported = exportsOf(module, modules);
  // A symbol is described once: where it is defined, unless that page does not list it.
  const isElsewhere = ({ symbol, home }: (typeof exported)[number]): boolean =>
    home !== module &&
    listed.includes(home) &&
    exportsOf(home, modules).some((other) => other.symbol.name === symbol.name);
  const own = exported.filter((item) => !isElsewhere(item));
  const list = (title: string, entries: string[]): string | false =>
    entries.length > 0 && `## ${title}\n\n${entries.map((entry) => `- ${entry}`).join('\n')}`;
  const markdown = blocks(
    `# ${text(module.name)}`,
    docstringToMarkdown(module.doc),
    sourceLink({ file: module.file, line: 1 }),
    list(
      'Modules',
      listed
        .filter(({ name }) => name.split('.').slice(0, -1).join('.') === module.name)
        .map((child) => link(code(child.name), fileOf(child))),
    ),
    list(
      'From other modules',
      exported
        .filter(isElsewhere)
        .map(({ symbol, home }) => link(code(symbol.name), fileOf(home), anchorOf(symbol.name))),
    ),
    ...own.map(({ symbol, home }) => documentSymbol(symbol, home.file, [])),
  );
  const counted = own.flatMap(({ symbol }) => [
    symbol,
    ...symbol.members.filter(({ kind, name }) => kind === 'function' && isPublic(name)),
  ]);
  const coverage =
    counted.length > 0
      ? [{ module: module.name, documented: counted.filter(({ doc }) => doc).length, total: counted.length }]
      : [];
  return { pages: [{ file: fileOf(module), markdown, source: module.file }], coverage, problems: [] };
}

/** It keeps the name's case, since `Client` and `client` may both exist. */
function anchorOf(dotted: string): string {
  return dotted
    .split('.')
    .map((name) => slug(name, true))
    .join('.');
}

function documentSymbol({ name, line, signature, doc, members }: PythonSymbol, file: string, owners: string[]): string {
  const shown = members.filter(
    (member) =>
      isWorthListing(member) ||
      member.name === '__init__' ||
      (member.name.endsWith('__') && member.doc) ||
      (isPublic(member.name) && member.kind === 'variable'),
  );
  return blocks(
    `${'#'.repeat(Math.min(6, owners.length + 2))} ${code(name)} {#${anchorOf([...owners, name].join('.')).replaceAll('_', '\\_')}}`,
    fence('python', signature),
    sourceLink({ file, line }),
    docstringToMarkdown(doc),
    ...shown.map((member) => documentSymbol(member, file, [...owners, name])),
  );
}
