import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ParsedPage, ParseRequest } from '../markdown/parsed-page.ts';
import type { Repository } from './repository.ts';

/** Parses pages, and answers in the order asked. */
export type Parser = (repo: Repository, requests: ParseRequest[]) => Promise<ParsedPage[]>;

/** The Markdown that makes another thread worth its start-up. */
const BYTES_PER_THREAD = 100_000;

/** Parsing makes much short-lived garbage, which a larger young generation collects less often. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 192 };

/** A parser that uses every core. */
export function threadedParser(distDir: string): Parser {
  return async (repo, requests) => {
    // Largest last, which is where the threads take from, so that none ends on a long page alone.
    const queue = requests
      .map((request, index) => ({ request, index, size: repo.size(request.file) }))
      .sort((a, b) => a.size - b.size);
    const bytes = queue.reduce((sum, { size }) => sum + size + 1000, 0);
    const threads = Math.min(availableParallelism(), queue.length, Math.ceil(bytes / BYTES_PER_THREAD));
    const results: ParsedPage[] = [];
    const drain = async (): Promise<void> => {
      const worker = new Worker(path.join(distDir, 'worker', 'index.js'), {
        workerData: repo.root,
        resourceLimits: RESOURCE_LIMITS,
      });
      try {
        for (let job = queue.pop(); job; job = queue.pop()) {
          worker.postMessage(job.request);
          [results[job.index]] = (await once(worker, 'message')) as [ParsedPage];
        }
      } finally {
        queue.length = 0;
        await worker.terminate();
      }
    };
    await Promise.all(Array.from({ length: threads }, drain));
    return results;
  };
}
