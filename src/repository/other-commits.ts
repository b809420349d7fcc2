import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../report/errors.ts';
import { writeTree } from '../system/files.ts';
import { withScratch } from '../system/lifetime.ts';
import { lastLines, type RunResult } from '../system/process.ts';
import { asVariables, settingsLike, type GitSetting } from './git-settings.ts';
import { git, runGit } from './git.ts';
import type { Origin } from './origin.ts';

export interface Commit {
  /** As the user knows it. */
  name: string;
  /** Its id if the checkout has it, or else what to ask the remote for. */
  from: { id: string } | { fetch: string };
}

interface OwnRepository {
  /** What it calls the commit. */
  id: string;
  gitDir: string;
  /** Its work tree, which is empty. */
  tree: string;
  inOwn(...args: string[]): Promise<RunResult>;
}

const SHA256_LENGTH = 64;

/** Reads other commits than the checkout's. It writes nothing to the checkout, nor to its `.git`. */
export class OtherCommits {
  readonly #root: string;
  readonly #origin: Origin;
  readonly #input: string;

  /** `input` is the option that errors name. */
  constructor(root: string, origin: Origin, input: string) {
    this.#root = root;
    this.#origin = origin;
    this.#input = input;
  }

  async remoteUrl(): Promise<string | undefined> {
    const url = await git(this.#root, 'remote', 'get-url', 'origin');
    return url?.startsWith('.') ? path.resolve(this.#root, url) : url;
  }

  /** The tags and branches of the remote, as `git ls-remote` prints them: all, or those with one of `names`. */
  async listRemote(...names: string[]): Promise<string> {
    const url = await this.remoteUrl();
    if (!url) return '';
    const env = asVariables(await settingsLike(this.#root, this.#origin));
    const result = await runGit(this.#root, ['ls-remote', '--refs', '--tags', '--heads', '--', url, ...names], env);
    if (!result.ok) throw this.#remoteFailure(result);
    return result.stdout;
  }

  /** Lends `work` a folder with the files of a commit. Only that one commit is fetched. */
  withFiles<T>(commit: Commit, tempDir: string, work: (folder: string) => Promise<T>): Promise<T> {
    return this.withObjects(commit, tempDir, async ({ id, tree, inOwn }) => {
      // A clone made with `filter` or `sparse-checkout` lacks files, which git then fetches as it needs them.
      if ('id' in commit.from && (await this.remoteUrl())) await inOwn('config', 'extensions.partialClone', 'origin');
      const plain = ['core.sparseCheckout', 'core.splitIndex', 'core.fsmonitor'].flatMap((key) => [
        '-c',
        `${key}=false`,
      ]);
      const read = await inOwn(...plain, 'read-tree', '--reset', '-u', id);
      if (!read.ok) throw new UserError(`${this.#input}: "${commit.name}" could not be read.\n${causeOf(read)}`);
      const folder = path.join(tree, this.#origin.folder ?? '');
      mkdirSync(folder, { recursive: true });
      return work(folder);
    });
  }

  /** Lends `work` a repository of our own that has a commit. With `namesOnly`, no file's content is fetched. */
  withObjects<T>(
    { from }: Commit,
    tempDir: string,
    work: (own: OwnRepository) => Promise<T>,
    namesOnly = false,
  ): Promise<T> {
    return withScratch(tempDir, async (scratch) => {
      const [gitDir, tree] = [path.join(scratch, 'git'), path.join(scratch, 'tree')];
      const url = await this.remoteUrl();
      const remote: GitSetting[] = url ? [['remote.origin.url', url]] : [];
      const settings = [...(await settingsLike(this.#root, this.#origin)), ...remote];
      const inOwn = (...args: string[]): Promise<RunResult> =>
        runGit(tree, args, { ...asVariables(settings), GIT_DIR: gitDir, GIT_WORK_TREE: tree });
      const format = 'id' in from && from.id.length === SHA256_LENGTH ? ['--object-format=sha256'] : [];
      mkdirSync(tree);
      await git(scratch, 'init', '--quiet', '--bare', ...format, gitDir);
      if ('fetch' in from) {
        const filter = namesOnly ? ['--filter=blob:none'] : [];
        const fetched = await inOwn(
          'fetch',
          '--quiet',
          '--depth=1',
          '--no-tags',
          ...filter,
          '--',
          'origin',
          from.fetch,
        );
        if (!fetched.ok) throw this.#remoteFailure(fetched);
      } else {
        await this.#borrowObjects(gitDir);
      }
      return work({ id: 'id' in from ? from.id : 'FETCH_HEAD', gitDir, tree, inOwn });
    });
  }

  async #borrowObjects(own: string): Promise<void> {
    const objects = path.resolve(this.#root, (await git(this.#root, 'rev-parse', '--git-path', 'objects')) ?? '');
    writeTree(own, [['objects/info/alternates', `${objects}\n`]]);
  }

  #remoteFailure(result: RunResult): UserError {
    const advice = /couldn't find remote ref|not our ref|invalid refspec/.test(result.output)
      ? 'Name a branch, tag or commit that it has.'
      : 'The token needs "contents: read".';
    return new UserError(`${this.#input}: git could not read the remote "origin". ${advice}\n${causeOf(result)}`);
  }
}

/** The end of git's output, without the password that a remote's URL may hold. */
function causeOf({ output }: RunResult): string {
  return lastLines(output, 3).replace(/\/\/[^/@\s]+@/g, '//');
}
