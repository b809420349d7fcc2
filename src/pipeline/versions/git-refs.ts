import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../report/errors.ts';
import { git, runGit } from '../../repository/git.ts';
import type { Origin } from '../../repository/origin.ts';
import { withScratch } from '../../system/lifetime.ts';
import { lastLines, type RunResult } from '../../system/process.ts';
import { isGlob, refOf, type Ref } from './select.ts';

/** Reads other refs than the checkout's. It writes nothing to the checkout, nor to its `.git`. */
export class GitRefs {
  readonly #root: string;
  readonly #origin: Origin;

  constructor(root: string, origin: Origin) {
    this.#root = root;
    this.#origin = origin;
  }

  /** Tags before branches. The remote is asked only if the checkout may lack one of `entries`. */
  async list(entries: string[]): Promise<Ref[]> {
    const listing = await git(
      this.#root,
      'for-each-ref',
      '--format=%(objectname)\t%(refname)',
      'refs/tags',
      'refs/heads',
      'refs/remotes/origin',
    );
    if (listing === undefined)
      throw new UserError(
        'versions: the docs are not in a git repository, or git is not installed. In a workflow, actions/checkout needs git 2.18 or later to make one.',
      );
    const local = parseRefs(listing, false);
    const isShallow = (await git(this.#root, 'rev-parse', '--is-shallow-repository')) === 'true';
    const isComplete = entries
      .map(refOf)
      .every((name) => (isGlob(name) ? !isShallow && local.some(isTag) : local.some((ref) => ref.name === name)));
    const remote =
      isComplete || !(await this.#remoteUrl())
        ? []
        : parseRefs((await this.#askRemote(this.#root, ['ls-remote', '--refs', '--tags', '--heads'], [])).stdout, true);
    return [...local, ...remote].sort((a, b) => Number(isTag(b)) - Number(isTag(a)));
  }

  /** Lends `work` a folder with the files of a ref. Only that one commit is fetched. */
  withFiles<T>(ref: Ref, tempDir: string, work: (folder: string) => Promise<T>): Promise<T> {
    return withScratch(tempDir, async (scratch) => {
      const [own, tree] = [path.join(scratch, 'git'), path.join(scratch, 'tree')];
      mkdirSync(tree);
      if (ref.isRemote) {
        await git(scratch, 'init', '--quiet', '--bare', own);
        await this.#askRemote(own, ['fetch', '--quiet', '--depth=1', '--no-tags'], [ref.full]);
      }
      const env = {
        GIT_INDEX_FILE: path.join(scratch, 'index'),
        GIT_WORK_TREE: tree,
        GIT_DIR: ref.isRemote ? own : ((await git(this.#root, 'rev-parse', '--absolute-git-dir')) ?? ''),
      };
      const settings = ['core.sparseCheckout=false', 'core.splitIndex=false', 'core.fsmonitor=false'].flatMap(
        (setting) => ['-c', setting],
      );
      const result = await runGit(
        tree,
        [...settings, 'read-tree', '--reset', '-u', ref.isRemote ? 'FETCH_HEAD' : ref.id],
        env,
      );
      if (!result.ok) throw new UserError(`versions: "${ref.name}" could not be read.\n${lastLines(result.output, 3)}`);
      const folder = path.join(tree, this.#origin.folder ?? '');
      mkdirSync(folder, { recursive: true });
      return work(folder);
    });
  }

  async #remoteUrl(): Promise<string | undefined> {
    const url = await git(this.#root, 'remote', 'get-url', 'origin');
    return url?.startsWith('.') ? path.resolve(this.#root, url) : url;
  }

  /** The token goes in the environment, not on a command line, and only to the repository's own host. */
  async #askRemote(cwd: string, before: string[], after: string[]): Promise<RunResult> {
    const { url, token } = this.#origin;
    const key = url && `http.${new URL(url).origin}/.extraheader`;
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
    // The empty value drops the header that actions/checkout may have stored, which would be a second one.
    const env: Record<string, string> =
      key && token
        ? {
            GIT_CONFIG_COUNT: '2',
            GIT_CONFIG_KEY_0: key,
            GIT_CONFIG_VALUE_0: '',
            GIT_CONFIG_KEY_1: key,
            GIT_CONFIG_VALUE_1: header,
          }
        : {};
    const result = await runGit(cwd, [...before, '--', (await this.#remoteUrl()) ?? '', ...after], env);
    if (result.ok) return result;
    throw new UserError(
      `versions: git could not read the remote "origin". The token needs "contents: read".\n${lastLines(result.output, 3).replace(/\/\/[^/@\s]+@/g, '//')}`,
    );
  }
}

function isTag({ full }: Ref): boolean {
  return full.startsWith('refs/tags/');
}

function parseRefs(listing: string, isRemote: boolean): Ref[] {
  return [...listing.matchAll(/^(\w+)\t(refs\/(?:tags|heads|remotes\/origin)\/(\S+))/gm)].map(
    ([, id = '', full = '', name = '']) => ({ name, full, id, isRemote }),
  );
}
