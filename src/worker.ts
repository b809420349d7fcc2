import module from 'node:module';
import { SYNTAXES } from './generators/index.ts';
import { tooDeep } from './markdown/traversal/nesting.ts';
import { parsePage } from './markdown/parse-page.ts';
import type { Answer, Question } from './pages/parser-pool.ts';
import { describeFailure, UserError } from './report/errors.ts';
import { Repository } from './repository/repository.ts';
import { allowFor, answerWatched } from './system/watchdog.ts';

/** Each file that a page reads earns it time and memory, once. */
class EarningRepository extends Repository {
  readonly earned = new Set<string>();

  override bytes(file: string): Buffer | undefined {
    const bytes = super.bytes(file);
    if (bytes && !this.earned.has(file)) allowFor(bytes.length);
    this.earned.add(file);
    return bytes;
  }
}

let known: { build: number; repo: EarningRepository } | undefined;

function answer([root, build, request]: Question): Answer {
  if (known?.build !== build || known.repo.root !== root) known = { build, repo: new EarningRepository(root) };
  known.repo.earned.clear();
  allowFor(JSON.stringify([request.generated, request.embedded, request.settings]).length);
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

answerWatched(answer);

// The process is ended from outside, when it is too late to save its compiled code.
module.flushCompileCache?.();
