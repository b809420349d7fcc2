// `site.github`, as far as it can be known without GitHub's API.
import { spawnSync } from 'node:child_process';
import type { Repository } from '../../repository/repository.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import type { Values } from './defaults.ts';

/** Only the names are taken from the remote, whose URL may hold a token. */
function remoteName({ root }: Repository): string | undefined {
  const args = ['-c', 'safe.directory=*', 'config', '--get', 'remote.origin.url'];
  const { stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8', env: { PATH: process.env.PATH } });
  return /(?:^|[/@])github\.com[:/](.+?)(?:\.git)?\/?$/.exec(stdout?.trim() ?? '')?.[1];
}

export function githubOf(repo: Repository, config: Values): Values {
  const named = asText(config.repository) ?? remoteName(repo) ?? process.env.GITHUB_REPOSITORY ?? '';
  const [nwo, owner, name] = /^([\w.-]+)\/([\w.-]+)$/.exec(named) ?? [];
  // The site's own address is empty, since links from the root get the new one.
  const own = { ...asRecord(config.github), url: '', baseurl: '' };
  if (!nwo) return own;
  const url = `https://github.com/${nwo}`;
  return {
    hostname: 'github.com',
    repository_nwo: nwo,
    repository_name: name,
    project_title: name,
    owner_name: owner,
    owner_url: `https://github.com/${owner}`,
    owner_gravatar_url: `https://github.com/${owner}.png`,
    repository_url: url,
    clone_url: `${url}.git`,
    issues_url: `${url}/issues`,
    releases_url: `${url}/releases`,
    wiki_url: `${url}/wiki`,
    zip_url: `${url}/zipball/HEAD`,
    tar_url: `${url}/tarball/HEAD`,
    ...own,
  };
}
