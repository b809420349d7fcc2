import type { Options } from '../options/parse.ts';
import { OPTIONS } from '../options/table.ts';
import { shellQuote } from '../text/shell-quote.ts';
import type { Job } from './runner.ts';

const PREVIEW_NAME = 'docs-preview';

/** Never the name that `actions/deploy-pages` looks for. */
export function previewName({ artifactName }: Options): string {
  return artifactName === OPTIONS.artifact_name.default ? PREVIEW_NAME : artifactName;
}

/** The shell command that downloads a run's preview and serves it. */
export function previewCommand({ runId, repository, serverUrl, attempt }: Job, name: string, base: string): string {
  const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = process.env;
  const cli = action && ref ? `github:${action}#${ref}` : 'github:org/docs-action#v1';
  const repo = `${new URL(serverUrl).host}/${repository}`.replace(/^github\.com\//, '');
  // gh does not overwrite an earlier download.
  const folder = `${PREVIEW_NAME}-${runId}${attempt > 1 ? `-${attempt}` : ''}`;
  return [
    ['gh', 'run', 'download', runId, '--repo', repo, '--name', name, '--dir', folder],
    ['npx', cli, 'serve', folder, ...(base ? ['--base', base.slice(1)] : [])],
  ]
    .map((words) => words.map(quote).join(' '))
    .join(' && ');
}

function quote(word: string): string {
  return /^[\w./:@+-]+$/.test(word) ? word : shellQuote(word);
}
