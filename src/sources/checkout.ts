// What a checkout leaves out unless it is asked for it.
import type { Problem } from '../report/problem.ts';
import type { Repository } from '../repository/repository.ts';
import type { Submodule } from '../repository/submodules.ts';

const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(.+\r?\n)*oid sha256:/;

/** By the specification of Git LFS. */
const MOST_POINTER_BYTES = 1024;

export const CHECK_OUT_SUBMODULES = 'Set "submodules: true" on actions/checkout';

/** A problem for each of the files that holds a Git LFS pointer in place of its content. */
export function lfsProblems(repo: Repository, files: string[]): Problem[] {
  const message = 'This file is a Git LFS pointer, so its content is missing. Set "lfs: true" on actions/checkout.';
  return [...new Set(files)]
    .filter((file) => repo.isFile(file) && repo.size(file) < MOST_POINTER_BYTES)
    .filter((file) => LFS_POINTER.test(repo.bytes(file)?.toString() ?? ''))
    .map((file) => ({ code: 'lfs-pointer', file, line: 1, message, cause: 'lfs: true' }));
}

export function submoduleProblem({ path, file, line }: Submodule): Problem {
  const fix = file === '.gitmodules' ? CHECK_OUT_SUBMODULES : 'Set "submodules: recursive" on actions/checkout';
  const message = `The submodule ${path} is not checked out, so its pages are missing. ${fix}, or name it in "exclude".`;
  return { code: 'submodule', file, line, message, cause: path };
}
