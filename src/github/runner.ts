import { tmpdir } from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import type { Options } from '../options/parse.ts';
import { OPTION_ROWS, type RawOptions } from '../options/table.ts';
import { git, parentsOfHead } from '../repository/git.ts';
import type { Origin } from '../repository/origin.ts';
import { readIfPresent } from '../system/files.ts';

interface EventPayload {
  repository?: { description?: string | null; default_branch?: string };
  pull_request?: { base?: { sha?: string }; head?: { sha?: string } };
  merge_group?: { base_sha?: string };
  /** Of a push. It is all zeros for a new branch. */
  before?: string;
}

/** What the runner tells the action about its job. */
export interface Job {
  raw: RawOptions;
  workspace: string;
  tempDir: string;
  /** `owner/name`. */
  repository: string;
  serverUrl: string;
  apiUrl: string;
  event: EventPayload;
  isForTag: boolean;
  /** Above 1 when the job is run again. */
  attempt: number;
  runId: string;
  hasArtifactService: boolean;
}

export function readJob(): Job {
  const { env } = process;
  return {
    raw: Object.fromEntries(OPTION_ROWS.map(([name]) => [name, core.getInput(name)])),
    workspace: env.GITHUB_WORKSPACE ?? process.cwd(),
    tempDir: path.join(env.RUNNER_TEMP ?? tmpdir(), 'docs-action'),
    repository: env.GITHUB_REPOSITORY ?? '',
    serverUrl: (env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/$/, ''),
    apiUrl: env.GITHUB_API_URL ?? 'https://api.github.com',
    isForTag: env.GITHUB_EVENT_NAME === 'release' || (env.GITHUB_REF ?? '').startsWith('refs/tags/'),
    attempt: Number(env.GITHUB_RUN_ATTEMPT ?? 1),
    runId: env.GITHUB_RUN_ID ?? '',
    hasArtifactService: Boolean(env.ACTIONS_RESULTS_URL && env.ACTIONS_RUNTIME_TOKEN),
    event: JSON.parse(readIfPresent(env.GITHUB_EVENT_PATH ?? '') || '{}') as EventPayload,
  };
}

export async function originOf(job: Job): Promise<Origin> {
  const { GITHUB_REF = '', GITHUB_SHA = 'HEAD' } = process.env;
  const [, kind, name] = /^refs\/(heads|tags)\/(.+)$/.exec(GITHUB_REF) ?? [];
  const defaultBranch = job.event.repository?.default_branch;
  // The merge ref of a pull request has no page on github.com, but its commit does.
  const ref = name ?? GITHUB_SHA;
  return {
    name: job.repository.split('/')[1] ?? path.basename(job.workspace),
    description: job.event.repository?.description ?? undefined,
    url: job.repository ? `${job.serverUrl}/${job.repository}` : undefined,
    ref,
    token: job.raw.token,
    // Only a branch can be edited.
    editRef:
      kind === 'heads'
        ? ref
        : (defaultBranch ??
          (process.env.GITHUB_BASE_REF || (await git(job.workspace, 'branch', '--show-current')) || undefined)),
  };
}

/** The commit that a pull request would change, or with `strict: new` the one that a push has. */
export async function baseCommitOf({ event, workspace }: Job, { strict }: Options): Promise<string | undefined> {
  const { pull_request: pull, merge_group: queue, before } = event;
  if (pull) {
    // The event may name an older commit of the base than the one that GitHub merged into.
    const [into, merged] = await parentsOfHead(workspace);
    return merged !== undefined && merged === pull.head?.sha ? into : pull.base?.sha;
  }
  if (queue || strict !== 'new') return queue?.base_sha;
  return before && /[^0]/.test(before) ? before : (await parentsOfHead(workspace))[0];
}
