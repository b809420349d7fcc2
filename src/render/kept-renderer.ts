import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { writeTree } from '../system/files.ts';
import { Helper } from '../system/helpers.ts';
import { shareOut } from '../system/parallel.ts';
import { makeScratch, removeScratch } from '../system/lifetime.ts';
import { environment } from '../system/process.ts';
import { FILES, type Job, type RenderedFrames } from '../template/contract.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { jobFor, type Project } from './project.ts';

/** The files of what Astro compiled, or nothing for a site whose frames only Astro can render. */
export type KeptRenderer = Map<string, Buffer> | null;

/** Frames in a job, and those that make another process worth its start-up. */
const JOB_SIZE = 25;
const FRAMES_PER_PROCESS = 300;

const NO_JOB: Job = { entries: [], frames: [], sidebar: [], moved: [] };

/** A process for the renderer that is stored under `key`. It holds a theme's code, so it is given no secrets. */
export async function rendererProcess(
  tools: BuildTools,
  key: string,
  lane: number,
): Promise<Helper<Job, RenderedFrames>> {
  const node = await tools.toolchain.node();
  return tools.helpers.get(`renderer ${lane}`, key, () => {
    const folder = makeScratch(tools.machine.tempDir);
    writeTree(folder, [...(tools.store.peek<KeptRenderer>(key) ?? []), [FILES.job, JSON.stringify(NO_JOB)]]);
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

/** Renders frames with no toolchain, and gives each to `keep`. Those that it cannot render are left for Astro. */
export async function renderDirectly(
  tools: BuildTools,
  key: string,
  project: Project,
  ids: string[],
  keep: (id: string, deflated: Buffer) => void,
): Promise<void> {
  const isNative = (id: string): boolean =>
    project.entries.get(project.frames.get(id)?.entryId ?? '')?.file !== undefined;
  // A page's own code may end the renderer, which must not cost the others their turn.
  const groups = [ids.filter((id) => !isNative(id)), ids.filter(isNative)];
  const jobs = groups.flatMap((group) =>
    Array.from({ length: Math.ceil(group.length / JOB_SIZE) }, (_, index) =>
      group.slice(index * JOB_SIZE, (index + 1) * JOB_SIZE),
    ),
  );
  let hasFailed = false;
  await shareOut(
    jobs,
    Math.min(availableParallelism(), Math.ceil(ids.length / FRAMES_PER_PROCESS)),
    async (batch, lane) => {
      if (hasFailed) return;
      const frames = await (await rendererProcess(tools, key, lane)).ask(jobFor(project, batch)).catch(() => undefined);
      hasFailed ||= frames === undefined;
      for (const [id, packed] of frames ?? []) if (packed !== null) keep(id, Buffer.from(packed, 'base64'));
    },
  );
}
