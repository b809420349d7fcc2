import { AsyncLocalStorage } from 'node:async_hooks';

const quiet = new AsyncLocalStorage<true>();
const write = process.stdout.write.bind(process.stdout) as (...args: unknown[]) => boolean;

process.stdout.write = (chunk: unknown, ...rest: unknown[]): boolean =>
  write(quiet.getStore() && typeof chunk === 'string' ? chunk.replace(/^::(warning|error)::/, '') : chunk, ...rest);

/**
 * Runs toolkit code with its warnings and errors as plain lines of the log. It has no option for this,
 * and would mark a good run with errors, using up the ten annotations that the docs' problems need.
 */
export function withoutAnnotations<T>(work: () => Promise<T>): Promise<T> {
  return quiet.run(true, work);
}
