import { spawn } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { CODE_LIMITS } from '../report/limits.ts';
import { writeTree } from '../system/files.ts';
import { Helper } from '../system/helpers.ts';
import { shareOut } from '../system/parallel.ts';
import { makeScratch, removeScratch } from '../system/lifetime.ts';
import { environment } from '../system/process.ts';
import { FILES, type Job, type RenderedFrames } from '../template/contract.ts';
import { NATIVE_CODE } from '../template/native/contract.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { jobFor, type Project } from './project.ts';

/** The files of what Astro compiled, or nothing for a site whose frames only Astro can render. */
export type KeptRenderer = Map<string, Buffer> | null;

/** Frames in a job, and those that make another process worth its start-up. */
const JOB_SIZE = 25;
const FRAMES_PER_PROCESS = 300;

const NO_JOB: Job = { entries: [], frames: [], sidebar: [], moved: [] };

export interface RendererSource {
  /** Where the store has it. */
  key: string;
  /** The toolchain's `node_modules`, for a renderer that needs it. */
  modules?: string;
}

/** A process for a renderer. It holds a theme's code, so it is given no secrets. */
export async function rendererProcess(
  tools: BuildTools,
  { key, modules }: RendererSource,
  lane: number,
): Promise<Helper<Job, RenderedFrames>> {
  const node = await tools.toolchain.node();
  return tools.helpers.get(`renderer ${lane}`, key, () => {
    const folder = makeScratch(tools.machine.tempDir);
    writeTree(folder, [...(tools.store.peek<KeptRenderer>(key) ?? []), [FILES.job, JSON.stringify(NO_JOB)]]);
    if (modules) symlinkSync(modules, path.join(folder, 'node_modules'), 'junction');
    const child = spawn(node, ['--max-semi-space-size=64', 'index.mjs'], {
      cwd: folder,
      env: environment({ NODE_ENV: 'production' }),
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      windowsHide: true,
    });
    child.once('exit', () => removeScratch(folder));
    return new Helper(
      child,
      (job) => child.send(job),
      () => child.kill('SIGKILL'),
    );
  });
}

/**
 * Renders frames without Astro, and gives each to `keep`. Those that it cannot render are left for Astro.
 * Returns whether the site's code turned out to read other pages.
 */
export async function renderDirectly(
  tools: BuildTools,
  source: RendererSource,
  project: Project,
  ids: string[],
  keep: (id: string, deflated: Buffer) => void,
): Promise<boolean> {
  const jobs = Array.from({ length: Math.ceil(ids.length / JOB_SIZE) }, (_, index) =>
    ids.slice(index * JOB_SIZE, (index + 1) * JOB_SIZE),
  );
  let obstacle: 'reads pages' | 'ended' | undefined;
  await shareOut(
    jobs,
    Math.min(availableParallelism(), Math.ceil(ids.length / FRAMES_PER_PROCESS)),
    async (batch, lane) => {
      if (obstacle) return;
      const renderer = await rendererProcess(tools, source, lane);
      // Only under Astro is it known which of a page's components takes the time.
      const timer = project.files.has(NATIVE_CODE)
        ? setTimeout(renderer.stop, CODE_LIMITS.renderSeconds * 1000)
        : undefined;
      const frames = await renderer.ask(jobFor(project, batch)).catch(() => 'ended' as const);
      clearTimeout(timer);
      if (typeof frames === 'string') obstacle ??= frames;
      else for (const [id, packed] of frames) if (packed !== null) keep(id, Buffer.from(packed, 'base64'));
    },
  );
  return obstacle === 'reads pages';
}
