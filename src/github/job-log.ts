import * as core from '@actions/core';
import type { Findings } from '../pipeline/review.ts';
import { changeLines } from '../report/changes.ts';
import { plainLine, type Log } from '../report/log.ts';
import { formatGroup, formatOthers, groupProblems, mostTelling } from '../report/problem-groups.ts';
import { formatProblem, type Problem } from '../report/problem.ts';

/** GitHub shows this many annotations of each kind for a step, and drops the rest. */
const MAX_ANNOTATIONS = 10;

/** The job's log, with a group for each stage. */
export class JobLog implements Log {
  readonly timings: [stage: string, milliseconds: number][] = [];
  #warnings = 0;

  async stage<T>(name: string, work: () => Promise<T> | T): Promise<T> {
    const start = performance.now();
    try {
      return await core.group(plainLine(name), async () => work());
    } finally {
      this.timings.push([name, performance.now() - start]);
    }
  }

  info(message: string): void {
    core.info(plainLine(message));
  }

  warn(message: string): void {
    this.#warnings++;
    core.warning(plainLine(message));
  }

  /** New problems come first, since only so many are annotated. */
  findings({ problems, changes }: Findings): void {
    const fresh = new Set(changes?.newProblems.map(formatProblem));
    this.#problems(changes?.newProblems ?? []);
    this.#problems(problems.filter((problem) => !fresh.has(formatProblem(problem))));
    for (const line of changes ? changeLines(changes) : []) this.info(line);
  }

  /** Annotates as many causes as GitHub will show, and logs the others. */
  #problems(problems: Problem[]): void {
    const groups = groupProblems(problems);
    const annotated = mostTelling(groups, MAX_ANNOTATIONS - this.#warnings);
    this.#warnings += annotated.size;
    for (const group of groups) {
      const [{ file, line, code }] = group.problems;
      const text = plainLine(formatGroup(group));
      if (annotated.has(group)) core.warning(text, { file: plainLine(file), startLine: line, title: code });
      else core.info(text);
      for (const other of formatOthers(group)) this.info(other);
    }
  }

  fail(messages: string[]): void {
    const safe = messages.map((message) => message.split('\n').map(plainLine).join('\n'));
    // The last annotation takes all that would not fit.
    const rest = safe.splice(MAX_ANNOTATIONS - 1).join('\n');
    for (const message of rest ? [...safe, rest] : safe) core.setFailed(message);
  }
}
