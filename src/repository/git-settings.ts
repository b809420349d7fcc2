import { shellQuote } from '../text/shell-quote.ts';
import { git } from './git.ts';
import type { Origin } from './origin.ts';

export type GitSetting = [key: string, value: string];

/** How a checkout reaches its remote, and how it writes files. */
const CARRIED = String.raw`^((http|credential|url|filter)\.|lfs\.url$|core\.(sshcommand|autocrlf|eol|symlinks)$)`;

/** What a repository of our own needs to act as the checkout would, with the token for the origin's host alone. */
export async function settingsLike(root: string, { url, token }: Origin): Promise<GitSetting[]> {
  const listing = await git(root, 'config', '--local', '--includes', '--null', '--get-regexp', CARRIED);
  const carried = [...(listing ?? '').matchAll(/([^\0\n]+)\n([^\0]*)/g)].map(([, key = '', value = '']): GitSetting => [
    key,
    value,
  ]);
  if (!url || !token) return carried;
  const key = `http.${new URL(url).origin}/.extraheader`;
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  // A server refuses two such headers, and actions/checkout may have stored one. An empty value drops the user's.
  return [...carried.filter(([name]) => name !== key), [key, ''], [key, header]];
}

/** Keeps settings off the command line. Every git reads this variable, and so do its filters. */
export function asVariables(settings: GitSetting[]): Record<string, string> {
  const quoted = settings.map(([key, value]) => shellQuote(`${key}=${value}`));
  return quoted.length > 0 ? { GIT_CONFIG_PARAMETERS: quoted.join(' ') } : {};
}
