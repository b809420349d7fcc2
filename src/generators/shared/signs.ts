import type { Repository } from '../../repository/repository.ts';
import { parentOf } from '../../text/paths.ts';

/** Whether a folder that may hold the configuration of `docs` has an entry of such a name. */
export function hasSign(repo: Repository, docs: string, sign: RegExp): boolean {
  return [docs, parentOf(docs), '', 'website'].some((folder) =>
    [...repo.list(folder).keys()].some((name) => sign.test(name)),
  );
}
