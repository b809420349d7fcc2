import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ParsedPage, ParseRequest } from '../markdown/parsed-page.ts';
import { codeOf, UserError } from '../report/errors.ts';
import { LIMITS, overLimit } from '../report/limits.ts';
import type { Repository } from '../repository/repository.ts';

/** Parses pages, and answers in the order asked. */
export type Parser = (repo: Repository, requests: ParseRequest[]) => Promise<ParsedPage[]>;

export type Answer = { page: ParsedPage } | { failure: string };

/** The Markdown that makes another thread worth its start-up. */
const BYTES_PER_THREAD = 100_000;

/** Parsing makes much short-lived garbage, which a larger young generation collects less often. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 192 };

/** Lends `work` a parser that uses every core. Its threads start when they are first needed. */
export async function withParser<T>(distDir: string, work: (parse: Parser) => Promise<T>): Promise<T> {
  const workers: Worker[] = [];
  const parse: Parser = async (repo, requests) => {
    // Largest last, which is where the threads take from, so that none ends on a long page alone.
    const queue = requests
      .map((request, index) => ({
        request,
        index,
        size: request.generated?.markdown.length ?? repo.size(request.file),
      }))
      .sort((a, b) => a.size - b.size);
    const bytes = queue.reduce((sum, { size }) => sum + size + 1000, 0);
    const threads = Math.min(availableParallelism(), queue.length, Math.ceil(bytes / BYTES_PER_THREAD));
    const results: ParsedPage[] = [];
    const drain = async (_: unknown, thread: number): Promise<void> => {
      const worker = (workers[thread] ??= new Worker(path.join(distDir, 'worker', 'index.js'), {
        resourceLimits: RESOURCE_LIMITS,
      }));
      for (let job = queue.pop(); job; job = queue.pop()) {
        results[job.index] = await ask(worker, repo, job.request);
      }
    };
    await Promise.all(Array.from({ length: threads }, drain));
    return results;
  };
  try {
    return await work(parse);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

async function ask(worker: Worker, repo: Repository, request: ParseRequest): Promise<ParsedPage> {
  worker.postMessage([repo.root, request]);
  const [answer] = (await once(worker, 'message', { signal: AbortSignal.timeout(LIMITS.pageSeconds * 1000) }).catch(
    (error: unknown) => {
      if (codeOf(error) === 'ABORT_ERR')
        throw overLimit(request.file, `takes more than ${LIMITS.pageSeconds} seconds to read`);
      throw codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY'
        ? overLimit(request.file, 'takes more memory to read than Node has')
        : error;
    },
  )) as [Answer];
  if ('failure' in answer) throw new UserError(answer.failure);
  return answer.page;
}
