import { parentPort } from 'node:worker_threads';
import { SYNTAXES } from './generators/index.ts';
import { tooDeep } from './markdown/nesting.ts';
import { parsePage } from './markdown/parse-page.ts';
import type { ParseRequest } from './markdown/parsed-page.ts';
import type { Answer } from './pages/parser-pool.ts';
import { describeFailure, UserError } from './report/errors.ts';
import { Repository } from './repository/repository.ts';

let repo: Repository | undefined;

function answer(root: string, request: ParseRequest): Answer {
  if (repo?.root !== root) repo = new Repository(root);
  try {
    return { page: parsePage(repo, request, SYNTAXES) };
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

parentPort?.on('message', ([root, request]: [string, ParseRequest]) => parentPort?.postMessage(answer(root, request)));
