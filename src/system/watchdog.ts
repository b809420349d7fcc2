// The bound on work that a repository drives, where that work has a process of its own. A second thread watches the
// process and kills it, which is all that stops a long native call, and all that a fatal lack of memory leaves standing.
import { fork } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { BOUND } from '../report/limits.ts';
import { Helper } from './helpers.ts';
import { environment, inherit } from './process.ts';

/** The places in the memory that both threads share. A deadline of 0 means that no work is running. */
const [DEADLINE, CEILING, MARK] = [0, 1, 2];

/** It also ends a process whose parent was killed outright. */
const WATCH = `
const { shared, parent } = require('node:worker_threads').workerData;
const read = (place) => Atomics.load(shared, place);
setInterval(() => {
  const { user, system } = process.cpuUsage();
  const megabytes = process.memoryUsage.rss() / 1e6;
  const deadline = read(${DEADLINE});
  if (deadline === 0) return;
  if ((user + system) / 1000 < deadline && megabytes < read(${CEILING}) && process.ppid === parent) return;
  try {
    require('node:fs').writeSync(1, 'mark ' + read(${MARK}));
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}, 50);`;

const shared = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
let earnedBytes = 0;

/** A watched process passed the bound. */
export class TooCostly extends Error {
  /** That of the `marked` work which was running, or else 0. */
  readonly mark: number;

  constructor(mark: number) {
    super('The work passed the limit of time or memory.');
    this.mark = mark;
  }
}

/** Starts a script that calls `answerWatched`. Asking it rejects with `TooCostly` if the bound is passed. */
export function startWatched<Question extends object, Answer>(
  script: string,
  flags: string[],
): Helper<Question, Answer> {
  const child = fork(script, {
    execArgv: flags,
    env: environment(inherit(/^NODE_COMPILE_CACHE$/)),
    serialization: 'advanced',
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const output = Promise.all([child.stdout, child.stderr].map((stream) => (stream ? text(stream) : '')));
  return new Helper(
    child,
    // A process that cannot be reached has ended, which is reported below.
    (question) => child.send(question, () => {}),
    () => child.kill('SIGKILL'),
    async () => {
      const [said = '', errors = ''] = await output;
      const mark = /mark (\d+)$/.exec(said)?.[1];
      if (mark !== undefined || /out of memory|invalid (table )?size|invalid array length/i.test(errors))
        return new TooCostly(Number(mark ?? 0));
      return new Error(`A helper ended before it had answered. ${errors}`.trim());
    },
  );
}

/** Answers the questions of the process that started this one, each under the bound. */
export function answerWatched<Question>(answer: (question: Question) => unknown): void {
  new Worker(WATCH, { eval: true, execArgv: [], workerData: { shared, parent: process.ppid } }).unref();
  process.on('message', (question: Question) => {
    const { user, system } = process.cpuUsage();
    earnedBytes = 0;
    Atomics.store(shared, CEILING, process.memoryUsage.rss() / 1e6 + BOUND.megabytes);
    Atomics.store(shared, DEADLINE, (user + system) / 1000 + BOUND.seconds * 1000);
    const result = answer(question);
    Atomics.store(shared, DEADLINE, 0);
    process.send?.(result, () => {});
  });
}

/** Gives the running work time and memory for input that it was handed, as against what it makes itself. */
export function allowFor(bytes: number): void {
  const before = earnedBytes;
  earnedBytes = Math.min(before + bytes, BOUND.mostBytes);
  const gain = (perMegabyte: number): number =>
    Math.floor((earnedBytes * perMegabyte) / 1e6) - Math.floor((before * perMegabyte) / 1e6);
  Atomics.add(shared, DEADLINE, gain(BOUND.secondsPerMegabyte * 1000));
  Atomics.add(shared, CEILING, gain(BOUND.megabytesPerMegabyte));
}

/** Runs a part of the work under a number above 0, by which the parent learns where the bound was passed. */
export function marked<T>(mark: number, work: () => T): T {
  const outer = Atomics.exchange(shared, MARK, mark);
  try {
    return work();
  } finally {
    Atomics.store(shared, MARK, outer);
  }
}
