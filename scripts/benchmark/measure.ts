import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { listFiles, readIfPresent } from '../../src/system/files.ts';

export interface Command {
  argv: [string, ...string[]];
  cwd: string;
  env?: Record<string, string>;
  /** The folder that it writes the site to. */
  output: string;
}

export interface Sample {
  seconds: number;
  /** The most that the process and all its descendants held at once. Linux only. */
  memory: number;
  size: number;
}

function treeMemory(pid: string): number {
  const own = Number(/^VmRSS:\s+(\d+)/m.exec(readIfPresent(`/proc/${pid}/status`) ?? '')?.[1] ?? 0) * 1024;
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readIfPresent(`/proc/${pid}/task/${task}/children`)?.match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + treeMemory(child), own);
  } catch {
    return own;
  }
}

/** Runs a whole process, from its start to its exit. */
export async function measure({ argv: [program, ...args], cwd, env, output }: Command): Promise<Sample> {
  const start = performance.now();
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  let [log, memory] = ['', 0];
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text: Buffer) => (log = (log + text.toString()).slice(-3000)));
  const sampler = setInterval(() => (memory = Math.max(memory, treeMemory(String(child.pid)))), 100);
  const [code] = (await once(child, 'close').finally(() => clearInterval(sampler))) as [number];
  const seconds = (performance.now() - start) / 1000;
  if (code !== 0 || !existsSync(output)) throw new Error(`${program} ${args.join(' ')} failed:\n${log}`);
  return {
    seconds,
    memory,
    size: listFiles(output).reduce((sum, file) => sum + statSync(path.join(output, file)).size, 0),
  };
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[Math.floor((sorted.length - 1) / 2)] ?? NaN) + (sorted[Math.floor(sorted.length / 2)] ?? NaN)) / 2;
}
