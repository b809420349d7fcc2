import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { UserError } from '../report/errors.ts';
import { CODE_LIMITS } from '../report/limits.ts';
import { transformWarning } from '../starlight/known-plugins.ts';
import { readIfPresent, readTree, writeTree } from '../system/files.ts';
import { withScratch } from '../system/lifetime.ts';
import type { Machine } from '../system/machine.ts';
import { lastLines, run, type RunOptions, type RunResult } from '../system/process.ts';
import {
  FILES,
  type CodeBlock,
  type CodeOptions,
  type Failure,
  type Job,
  type PluginNotice,
} from '../template/contract.ts';
import { PROGRESS, READS, type Work } from '../template/native/contract.ts';
import { inBatches } from './code-blocks.ts';
import type { KeptRenderer } from './kept-renderer.ts';
import type { Project } from './project.ts';
import { scaffold } from './scaffold.ts';
import type { Stop } from './stops.ts';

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
  /** The files of the repository's packages that it compiled. */
  reads: string[];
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

/** The code of a page ran too long, or ended Astro. */
export class AstroStopped extends UserError implements Stop {
  readonly work: Stop['work'];
  readonly isTooCostly: boolean;

  constructor(work: Stop['work'], isTooCostly: boolean) {
    super('The code of an MDX page stopped Astro.');
    this.work = work;
    this.isTooCostly = isTooCostly;
  }
}

/** What Astro last said that it was at. */
function workIn(stdout: string): Work {
  const start = stdout.lastIndexOf(PROGRESS, stdout.lastIndexOf('\n'));
  return start < 0 ? null : (JSON.parse(stdout.slice(start + PROGRESS.length, stdout.indexOf('\n', start))) as Work);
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
    const natives = task.job.entries.filter(({ file }) => file !== undefined).length;
    // Each page earns a second, so that no number of them is too many.
    const compileMs = natives > 0 ? (CODE_LIMITS.compileSeconds + task.job.entries.length) * 1000 : undefined;
    let progress = -1;
    const onOutput: RunOptions['onOutput'] = (stdout, allow) => {
      // What a component prints earns it no time.
      if (compileMs && progress < (progress = stdout.lastIndexOf(PROGRESS, stdout.lastIndexOf('\n'))))
        allow(workIn(stdout) ? CODE_LIMITS.renderSeconds * 1000 : compileMs);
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
            timeoutMs: compileMs,
            onOutput,
          },
        ),
      ),
    );
    for (const result of results) {
      const work = workIn(result.stdout);
      if (work && !existsSync(path.join(folder, FILES.failure))) throw new AstroStopped(work, wasKilled(result));
    }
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
      reads: JSON.parse(readIfPresent(path.join(folder, READS)) ?? '[]') as string[],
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

function wasKilled({ output, signal }: RunResult): boolean {
  return /heap out of memory|Allocation failed/.test(output) || signal === 'SIGKILL';
}

function explain(result: RunResult, folder: string): UserError {
  if (wasKilled(result)) {
    return new UserError(
      'Astro ran out of memory or time, or was killed. Use a larger runner, raise --max-old-space-size in NODE_OPTIONS, or leave pages out with "exclude".',
    );
  }
  const saved = readIfPresent(path.join(folder, FILES.failure));
  if (!saved)
    return new UserError(
      `Astro crashed${result.signal ? ` with ${result.signal}` : ''}.\n${lastLines(result.output.replace(new RegExp(`${PROGRESS}.*`, 'g'), ''))}`,
    );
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
