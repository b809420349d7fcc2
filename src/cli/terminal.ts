import { formatSeconds, plainLine, type Log } from '../report/log.ts';
import { formatGroup, formatOthers, groupProblems } from '../report/problem-groups.ts';
import type { Problem } from '../report/problem.ts';

/** Progress goes to standard error, which leaves standard output for results. */
export const terminal: Log = {
  async stage(name, work) {
    const start = performance.now();
    console.error(`${plainLine(name)}...`);
    const result = await work();
    const milliseconds = performance.now() - start;
    if (milliseconds > 500) console.error(`  done in ${formatSeconds(milliseconds)}`);
    return result;
  },
  info: (message) => console.error(`  ${plainLine(message)}`),
  warn: (message) => console.error(`warning: ${plainLine(message)}`),
};

export function printProblems(problems: Problem[], print = console.error): void {
  for (const group of groupProblems(problems))
    for (const line of [formatGroup(group), ...formatOthers(group)]) print(plainLine(line));
}

export function printFailure(messages: string[]): void {
  for (const message of messages) console.error(`error: ${message.split('\n').map(plainLine).join('\n  ')}`);
}
