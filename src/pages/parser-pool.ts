import { availableParallelism } from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ParsedPage, ParseRequest } from '../markdown/parsed-page.ts';
import { codeOf, UserError } from '../report/errors.ts';
import { LIMITS, overLimit } from '../report/limits.ts';
import type { Repository } from '../repository/repository.ts';
import { Helper, type Helpers } from '../system/helpers.ts';
import { shareOut } from '../system/parallel.ts';

/** A build has a number, so that a thread forgets what it knew of the files in an earlier one. */
export type Question = [root: string, build: number, request: ParseRequest];

/** Parses pages, and answers in the order asked. */
export type Parser = (repo: Repository, requests: ParseRequest[]) => Promise<ParsedPage[]>;

export type Answer = { page: ParsedPage } | { failure: string };

/** The Markdown that makes another thread worth its start-up, in which it compiles the parser again. */
const BYTES_PER_THREAD = 1_000_000;

/** Parsing makes much short-lived garbage, which a larger young generation collects less often. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 64 };

let builds = 0;

/** Asking for a thread starts it. */
export function parserThread(distDir: string, helpers: Helpers, index: number): Helper<Question, Answer> {
  return helpers.get(`parser ${index}`, '', () => {
    const worker = new Worker(path.join(distDir, 'worker', 'index.js'), { resourceLimits: RESOURCE_LIMITS });
    return new Helper(
      worker,
      (question) => worker.postMessage(question),
      () => void worker.terminate(),
    );
  });
}

/** A parser for one build, which uses every core. Its threads start when they are first needed. */
export function createParser(distDir: string, helpers: Helpers): Parser {
  const build = builds++;
  return async (repo, requests) => {
    const sized = requests.map((request, index) => ({
      request,
      index,
      size: request.generated?.markdown.length ?? repo.size(request.file),
    }));
    const bytes = sized.reduce((sum, { size }) => sum + size + 1000, 0);
    const threads = Math.min(availableParallelism(), Math.ceil(bytes / BYTES_PER_THREAD));
    const results: ParsedPage[] = [];
    // Largest first, so that no thread ends on a long page alone.
    await shareOut(
      sized.toSorted((a, b) => b.size - a.size),
      threads,
      async ({ request, index }, thread) => {
        results[index] = await ask(parserThread(distDir, helpers, thread), [repo.root, build, request]);
      },
    );
    return results;
  };
}

async function ask(thread: Helper<Question, Answer>, question: Question): Promise<ParsedPage> {
  const { file } = question[2];
  let isLate = false;
  const timer = setTimeout(() => {
    isLate = true;
    thread.stop();
  }, LIMITS.pageSeconds * 1000);
  try {
    const answer = await thread.ask(question);
    if ('failure' in answer) throw new UserError(answer.failure);
    return answer.page;
  } catch (error) {
    if (isLate) throw overLimit(file, `takes more than ${LIMITS.pageSeconds} seconds to read`);
    throw codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY'
      ? overLimit(file, 'takes more memory to read than Node has')
      : error;
  } finally {
    clearTimeout(timer);
  }
}
