import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { UserError } from '../report/errors.ts';
import { transformWarning } from '../starlight/known-plugins.ts';
import { readIfPresent, readTree, writeTree } from '../system/files.ts';
import { withScratch } from '../system/lifetime.ts';
import type { Machine } from '../system/machine.ts';
import { lastLines, run, type RunResult } from '../system/process.ts';
import {
  FILES,
  type CodeBlock,
  type CodeOptions,
  type Failure,
  type Job,
  type PluginNotice,
} from '../template/contract.ts';
import { inBatches } from './code-blocks.ts';
import type { KeptRenderer } from './kept-renderer.ts';
import type { Project } from './project.ts';
import { scaffold } from './scaffold.ts';

export interface AstroTask {
  /** `compile` also keeps the renderer, and `highlight` stops before anything is compiled. */
  mode: 'build' | 'compile' | 'highlight';
  project: Project;
  job: Job;
  blocks?: CodeBlock[];
  /** Is called well before Astro is done. */
  onCodeOptions(options: CodeOptions): void;
}

export interface AstroOutput {
  renderer: KeptRenderer;
  /** What Astro wrote: the frames asked for, and the styles, scripts and other pages. */
  files: Map<string, Buffer>;
  codeAssets: string;
  blocks: Map<string, string>;
  /** Of themes and plugins. */
  warnings: string[];
}

/** Astro refused what it was given. */
export class AstroError extends UserError {
  readonly reason: string;
  /** The reason for each entry that is known to be at fault. */
  readonly culprits: Map<string, string>;

  constructor(reason: string, culprits: Map<string, string>) {
    super(`Astro could not build the site. Check "config", "theme", "plugins" and "custom_css".\n${reason}`);
    this.reason = reason;
    this.culprits = culprits;
  }
}

/** Runs Astro on the project in a scratch folder. Code to highlight is shared among as many processes as pay. */
export function runAstro(machine: Machine, node: string, modules: string, task: AstroTask): Promise<AstroOutput> {
  return withScratch(machine.tempDir, async (folder) => {
    scaffold(folder, path.join(machine.distDir, 'template'), modules, task.project, task.job);
    const { batches, lanes } = inBatches(task.blocks ?? []);
    const queue = path.join(folder, FILES.highlight);
    writeTree(
      queue,
      batches.map((batch, index) => [`${index}.todo`, JSON.stringify(batch)]),
    );

    let hasTold = false;
    const onOutput = (stdout: string): void => {
      if (hasTold || lanes > 1 || !stdout.includes(`${FILES.codeOptions}\n`)) return;
      hasTold = true;
      task.onCodeOptions(JSON.parse(readFileSync(path.join(folder, FILES.codeOptions), 'utf8')) as CodeOptions);
    };
    const env = { ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };
    // The toolchain is linked in, and must be seen at the link: Astro makes class names from paths.
    const results = await Promise.all(
      Array.from({ length: lanes }, () =>
        run(
          node,
          [
            '--preserve-symlinks',
            ...(task.mode === 'compile' ? [] : ['--max-semi-space-size=64']),
            'run.ts',
            task.mode,
          ],
          {
            cwd: folder,
            env,
            onOutput,
          },
        ),
      ),
    );
    const failed = results.find((result) => !result.ok);
    if (failed) throw explain(failed, folder);

    const done = readdirSync(queue).filter((name) => name.endsWith('.done'));
    const treeAt = (name: string): Map<string, Buffer> | null =>
      existsSync(path.join(folder, name)) ? readTree(path.join(folder, name)) : null;
    return {
      renderer: treeAt(FILES.renderer),
      files: treeAt('dist') ?? new Map(),
      codeAssets: readIfPresent(path.join(folder, FILES.codeAssets)) ?? '',
      warnings: warningsIn(readIfPresent(path.join(folder, FILES.notices)) ?? ''),
      blocks: new Map(
        done.flatMap((name) => JSON.parse(readFileSync(path.join(queue, name), 'utf8')) as [string, string][]),
      ),
    };
  });
}

function warningsIn(notices: string): string[] {
  const lines = new Set(notices.split('\n').filter(Boolean));
  return [...lines]
    .map((line) => JSON.parse(line) as PluginNotice)
    .map((notice) =>
      'message' in notice
        ? `${notice.module}: ${stripVTControlCharacters(notice.message)}`
        : transformWarning(notice.module),
    );
}

function explain(result: RunResult, folder: string): UserError {
  if (/heap out of memory|Allocation failed/.test(result.output) || result.signal === 'SIGKILL') {
    return new UserError(
      'Astro ran out of memory, or was killed. Use a larger runner, raise --max-old-space-size in NODE_OPTIONS, or leave pages out with "exclude".',
    );
  }
  const saved = readIfPresent(path.join(folder, FILES.failure));
  if (!saved)
    return new UserError(`Astro crashed${result.signal ? ` with ${result.signal}` : ''}.\n${lastLines(result.output)}`);
  // The author knows the repository's paths, and not those of the scratch folder.
  const clean = (text: string): string =>
    stripVTControlCharacters(lastLines(text, 30))
      .replaceAll(`${folder}${path.sep}`, '')
      .replaceAll(`${folder.replaceAll(path.sep, '/')}/`, '')
      .replace(/(?<![\w/])(\.{0,2}\/)*repo\//g, '')
      .replace(/src\/content\/docs\/\S+?\.md(x|oc)[?\w:]*/g, 'the page');
  const { message, culprits = [] } = JSON.parse(saved) as Failure;
  return new AstroError(clean(message), new Map(culprits.map(([id, text]) => [id, clean(text)])));
}
