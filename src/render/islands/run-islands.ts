import { cpSync, existsSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import type { IslandBatch } from '../../plan/islands.ts';
import { UserError } from '../../report/errors.ts';
import { CODE_LIMITS } from '../../report/limits.ts';
import { readIfPresent, readTree, writeTree } from '../../system/files.ts';
import { withScratch } from '../../system/lifetime.ts';
import type { Machine } from '../../system/machine.ts';
import { lastLines, run } from '../../system/process.ts';
import { ASSETS, FILES, PROGRESS, type IslandJob, type IslandResult } from '../../template/islands/contract.ts';

export interface IslandRun {
  /** Empty unless it came to its end. */
  results: (IslandResult | null)[];
  /** What Astro wrote, by name. */
  files: Map<string, Buffer>;
  /** The project's one page, which has Astro's scripts for islands. */
  page: string;
  reads: string[];
  /** The island that it was at when it passed the bound, or ended the process. */
  stoppedAt?: number;
  /** Why nothing compiled. */
  failure?: string;
}

/** Scaffolds an Astro project for a batch, and has it render `islands`. */
export function runIslands(
  machine: Machine,
  node: string,
  modules: string,
  batch: IslandBatch,
  islands: IslandJob['islands'],
): Promise<IslandRun> {
  return withScratch(machine.tempDir, async (folder) => {
    const at = (name: string): string => path.join(folder, name);
    cpSync(path.join(machine.distDir, 'template', 'islands'), folder, { recursive: true });
    if (batch.providedFolder)
      cpSync(path.join(machine.distDir, 'provided', batch.providedFolder), at(FILES.provided), { recursive: true });
    symlinkSync(modules, at('node_modules'), 'junction');
    writeTree(folder, [
      // In an ES module of Node's, the default import of a CommonJS package is not what other bundlers make it.
      ['repo/package.json', '{}'],
      [`${FILES.uses}/package.json`, '{}'],
      ...batch.files,
      // With these two present, nothing looks for their namesakes in the folders above.
      ['package.json', '{ "private": true, "type": "module" }'],
      ['tsconfig.json', '{}'],
      [FILES.pages, batch.pages],
      [FILES.job, JSON.stringify({ ...batch.job, root: batch.repo.root, islands } satisfies IslandJob)],
    ]);

    let last: number | undefined;
    const result = await run(node, [`--max-old-space-size=${CODE_LIMITS.megabytes}`, 'run.ts'], {
      cwd: folder,
      env: { ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' },
      timeoutMs: CODE_LIMITS.compileSeconds * 1000,
      onOutput(stdout, allow) {
        const start = stdout.lastIndexOf(PROGRESS);
        const index = start < 0 ? NaN : parseInt(stdout.slice(start + PROGRESS.length));
        if (Number.isNaN(index) || index === last) return;
        last = index;
        allow(CODE_LIMITS.renderSeconds * 1000);
      },
    });
    const read = <T>(name: string): T[] => JSON.parse(readIfPresent(at(name)) ?? '[]') as T[];
    const results = read<IslandResult | null>(FILES.results);
    const failure = readIfPresent(at(FILES.failure));
    if (!result.ok && last === undefined && !result.signal)
      throw new UserError(`Astro could not start on the project's components.\n${lastLines(result.output)}`);
    const output = at(path.join('dist', ASSETS));
    return {
      results,
      files: existsSync(output) ? readTree(output) : new Map(),
      page: readIfPresent(at(path.join('dist', 'index.html'))) ?? '',
      reads: read<string>(FILES.reads),
      stoppedAt: results.length > 0 || failure ? undefined : last,
      failure,
    };
  });
}
