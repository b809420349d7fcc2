import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { UserError } from '../report/errors.ts';
import { transformWarning } from '../starlight/known-plugins.ts';
import { readIfPresent, readTree, writeTree } from '../system/files.ts';
import { withScratch } from '../system/lifetime.ts';
import type { Machine } from '../system/machine.ts';
import { lastLines, run, type RunResult } from '../system/process.ts';
import { FILES, type CodeBlock, type Failure, type PluginNotice } from '../template/contract.ts';
import { scaffold, type Project } from './scaffold.ts';

export interface AstroTask {
  project: Project;
  /** The pages to render. Absent when there is only code to highlight. */
  ids?: string[];
  blocks: CodeBlock[];
}

export interface AstroOutput {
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

/** Characters of code in a batch, and the batches that make another process worth its start-up. */
const BATCH_SIZE = 20_000;
const BATCHES_PER_PROCESS = 3;

/** Builds the project in a scratch folder, while more processes highlight code on the other cores. */
export function runAstro(machine: Machine, node: string, modules: string, task: AstroTask): Promise<AstroOutput> {
  return withScratch(machine.tempDir, async (folder) => {
    scaffold(folder, path.join(machine.distDir, 'template'), modules, task.project, task.ids ?? []);
    const batches = inBatches(task.blocks);
    const queue = path.join(folder, FILES.highlight);
    writeTree(
      queue,
      batches.map((batch, index) => [`${index}.todo`, JSON.stringify(batch)]),
    );

    const helpers = Math.min(availableParallelism() - 1, Math.floor(batches.length / BATCHES_PER_PROCESS));
    const modes = [task.ids ? 'build' : 'highlight', ...Array<string>(helpers).fill('highlight')];
    const env = { ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };
    // The toolchain is linked in, and must be seen at the link: Astro makes class names from paths.
    const results = await Promise.all(
      modes.map((mode) =>
        run(node, ['--preserve-symlinks', '--max-semi-space-size=64', 'run.ts', mode], { cwd: folder, env }),
      ),
    );
    const failed = results.find((result) => !result.ok);
    if (failed) throw explain(failed, folder);

    const done = readdirSync(queue).filter((name) => name.endsWith('.done'));
    return {
      files: existsSync(path.join(folder, 'dist')) ? readTree(path.join(folder, 'dist')) : new Map(),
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

function inBatches(blocks: CodeBlock[]): CodeBlock[][] {
  const batches: CodeBlock[][] = [];
  let room = 0;
  // Sorted, so that each process loads few grammars.
  for (const block of blocks.toSorted((a, b) => a.language.localeCompare(b.language))) {
    if (room <= 0) {
      batches.push([]);
      room = BATCH_SIZE;
    }
    batches.at(-1)?.push(block);
    room -= block.code.length + 100;
  }
  return batches;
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
