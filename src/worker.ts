import module from 'node:module';
import { parentPort } from 'node:worker_threads';
import { SYNTAXES } from './generators/index.ts';
import { tooDeep } from './markdown/traversal/nesting.ts';
import { parsePage } from './markdown/parse-page.ts';
import type { Answer, Question } from './pages/parser-pool.ts';
import { describeFailure, UserError } from './report/errors.ts';
import { Repository } from './repository/repository.ts';

let known: { build: number; repo: Repository } | undefined;

function answer([root, build, request]: Question): Answer {
  if (known?.build !== build || known.repo.root !== root) known = { build, repo: new Repository(root) };
  try {
    return { page: parsePage(known.repo, request, SYNTAXES) };
  } catch (thrown) {
    const error =
      thrown instanceof RangeError && thrown.message.includes('call stack') ? tooDeep(request.file) : thrown;
    return {
      failure:
        error instanceof UserError
          ? error.message
          : `${request.file} could not be read. ${describeFailure(error).join('\n')}`,
    };
  }
}

parentPort?.on('message', (question: Question) => parentPort?.postMessage(answer(question)));

// A thread is ended from outside, when it is too late to save its compiled code.
module.flushCompileCache?.();
