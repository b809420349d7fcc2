import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { ParsedPage, ParseRequest } from '../markdown/parsed-page.ts';
import { UserError } from '../report/errors.ts';
import { overLimit } from '../report/limits.ts';
import type { Repository } from '../repository/repository.ts';
import type { Helper, Helpers } from '../system/helpers.ts';
import { shareOut } from '../system/parallel.ts';
import { startWatched, TooCostly } from '../system/watchdog.ts';

/** A build has a number, so that a process forgets what it knew of the files in an earlier one. */
export type Question = [root: string, build: number, request: ParseRequest];

/** Parses pages, and answers in the order asked. */
export type Parser = (repo: Repository, requests: ParseRequest[]) => Promise<ParsedPage[]>;

export type Answer = { page: ParsedPage } | { failure: string };

/** The Markdown that makes another process worth its start-up, in which it compiles the parser again. */
const BYTES_PER_THREAD = 1_000_000;

/** Parsing makes much short-lived garbage, which a larger young generation collects less often. */
const FLAGS = ['--max-semi-space-size=32'];

/** A state that no file has, so that a stored page which names it is always read again. */
const NEVER_CURRENT = 'too-costly';

let builds = 0;

/** Asking for a parser starts it. It is a process, since a thread in a native call cannot be ended. */
export function parserThread(distDir: string, helpers: Helpers, index: number): Helper<Question, Answer> {
  return helpers.get(`parser ${index}`, '', () => startWatched(path.join(distDir, 'worker', 'index.js'), FLAGS));
}

/** A parser for one build, which uses every core. Its processes start when they are first needed. */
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
    // Largest first, so that no process ends on a long page alone.
    await shareOut(
      sized.toSorted((a, b) => b.size - a.size),
      threads,
      async ({ request, index }, thread) => {
        results[index] = await ask(() => parserThread(distDir, helpers, thread), [repo.root, build, request]);
      },
    );
    return results;
  };
}

/** A page that passes the bound is read again without the template that did, and failing that without its body. */
async function ask(parser: () => Helper<Question, Answer>, question: Question): Promise<ParsedPage> {
  const [root, build, request] = question;
  try {
    const answer = await parser().ask(question);
    if ('failure' in answer) throw new UserError(answer.failure);
    return answer.page;
  } catch (error) {
    if (!(error instanceof TooCostly)) throw error;
    // Without its front matter, nothing says whether it may be published.
    if (request.costly === 'body') throw overLimit(request.file, 'takes too much time or memory to read');
    const costly = request.costly === undefined && error.mark > 0 ? error.mark : 'body';
    const page = await ask(parser, [root, build, { ...request, costly }]);
    return { ...page, reads: [...page.reads, [request.file, NEVER_CURRENT]] };
  }
}
