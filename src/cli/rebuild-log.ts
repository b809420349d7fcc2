import { count, formatSeconds, plainLine, type Log } from '../report/log.ts';
import type { Problem } from '../report/problem.ts';
import { printProblems, terminal } from './terminal.ts';

/** A problem is the same one when an edit above it moves it to another line. */
const identityOf = ({ file, code, message }: Problem): string => JSON.stringify([file, code, message]);

/** The terminal of a preview. It tells of the first build in full, and after that only of what is new. */
export class RebuildLog implements Log {
  readonly #warnings = new Set<string>();
  #problems: Problem[] = [];
  #isQuiet = false;

  async stage<T>(name: string, work: () => Promise<T> | T): Promise<T> {
    return this.#isQuiet ? work() : terminal.stage(name, work);
  }

  info(message: string): void {
    if (!this.#isQuiet) terminal.info(message);
  }

  warn(message: string): void {
    if (!this.#warnings.has(message)) terminal.warn(message);
    this.#warnings.add(message);
  }

  beQuiet(): void {
    this.#isQuiet = true;
  }

  rebuilt(changed: string[], milliseconds: number, problems: Problem[]): void {
    const cause = changed.length > 1 ? `${changed[0]} and ${changed.length - 1} more` : changed[0];
    console.error(
      plainLine(`Rebuilt in ${formatSeconds(milliseconds)} for ${cause}, with ${count(problems.length, 'problem')}.`),
    );
    this.problems(problems);
  }

  /** Prints those that are new, and those that are gone. */
  problems(problems: Problem[]): void {
    const [before, now] = [this.#problems, problems].map((list) => new Set(list.map(identityOf)));
    printProblems(problems.filter((problem) => !before?.has(identityOf(problem))));
    printProblems(
      this.#problems.filter((problem) => !now?.has(identityOf(problem))),
      (line) => console.error(line.startsWith(' ') ? line : `fixed: ${line}`),
    );
    this.#problems = problems;
  }
}
