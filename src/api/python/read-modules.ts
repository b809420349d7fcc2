import path from 'node:path';
import { hash } from '../../cache/hash.ts';
import { UserError } from '../../report/errors.ts';
import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { writeTree } from '../../system/files.ts';
import { withScratch } from '../../system/lifetime.ts';
import { lastLines, run } from '../../system/process.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import { sourceFiles } from '../source-files.ts';
import type { Extracted, Modules } from './modules.ts';

type Result = Extracted | { error: string; line: number };

/** Reads the package or module at `target`. Its modules are named from `top`, or else from its outermost package. */
export async function readModules(
  tools: BuildTools,
  repo: Repository,
  target: string,
  top = topOf(repo, target),
): Promise<{ modules: Modules; problems: Problem[] }> {
  const isStubOfSource = (file: string): boolean =>
    file !== target && file.endsWith('.pyi') && repo.isFile(file.slice(0, -1));
  const files = sourceFiles(repo, target, repo.isFile(target) ? /./ : /\.pyi?$/).filter(
    (file) => !/(^|\/)(tests?\/|test_|conftest\.)/.test(within(target, file) ?? '') && !isStubOfSource(file),
  );
  const results = await extract(
    tools,
    files.map((file) => repo.text(file) ?? ''),
  );
  const modules: Modules = new Map();
  const problems = results.flatMap((result, index): Problem[] => {
    const file = files[index] ?? '';
    if ('error' in result)
      return [
        {
          code: 'api',
          file,
          line: result.line,
          message: `This module is left out, since Python cannot read it: ${result.error}.`,
        },
      ];
    const name = (within(top, file) ?? file).replace(/(\/__init__)?\.pyi?$/, '').replaceAll('/', '.');
    modules.set(name, { ...result, name, file, isPackage: /__init__\.pyi?$/.test(file) });
    return [];
  });
  return { modules, problems };
}

function topOf(repo: Repository, target: string): string {
  let top = parentOf(target);
  while (top !== '' && repo.isFile(joinPath(top, '__init__.py'))) top = parentOf(top);
  return top;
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
