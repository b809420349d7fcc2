import { HttpClient } from '@actions/http-client';
import type { Options } from '../options/parse.ts';
import { normalizeBase, type SiteAddress } from '../options/site-address.ts';
import type { PublishedFrom } from '../plan/site-request.ts';
import { messageOf } from '../report/errors.ts';
import type { Log } from '../report/log.ts';
import { joinPath } from '../text/paths.ts';
import type { Job } from './runner.ts';

const TIMEOUT_MS = 10_000;

const ADVICE: Record<number, string> = {
  401: 'The Pages API refused the token. Check the "token" input.',
  403: 'The token may not read the Pages settings. Grant "pages: read" in the permissions of this job.',
  404: 'GitHub Pages is not enabled. Enable it in Settings > Pages, with "GitHub Actions" as the source. (A private repository also needs "pages: read".)',
};

interface Answer {
  html_url?: string;
  build_type?: string | null;
  source?: { branch?: string; path?: string } | null;
}

interface Settings {
  url: URL;
  source: Pick<PublishedFrom, 'branch' | 'folder'>;
}

interface PagesSite {
  address: Required<SiteAddress>;
  /** Absent if this run replaces no site. */
  published: PublishedFrom | undefined;
}

/** Where the site will be served: as the inputs say, else as the Pages API says, else by convention. */
export async function findPages(job: Job, options: Options, log: Log): Promise<PagesSite> {
  // A pull request that publishes nothing has no need of the right address, nor of the right to ask for it.
  const isOnlyChecked = options.preview || (job.event.pull_request !== undefined && !options.upload);
  const published = isOnlyChecked ? undefined : { mayFetch: true };
  if (options.site !== undefined && options.base !== undefined)
    return { address: { site: options.site, base: options.base }, published };
  const answer = await askPages(job);
  const url = typeof answer === 'string' ? conventionalUrl(job.repository) : answer.url;
  const address = { site: options.site ?? url.origin, base: options.base ?? normalizeBase(url.pathname) };
  const building = `Building for ${address.site}${address.base}/`;
  if (typeof answer === 'string' && isOnlyChecked) log.info(`${building}, by convention.`);
  else if (typeof answer === 'string')
    log.warn(`${answer} ${building}; to choose another address, set "site" and "base".`);
  return { address, published: published && { ...published, ...(typeof answer === 'string' ? {} : answer.source) } };
}

function conventionalUrl(repository: string): URL {
  const [owner = '', name = ''] = repository.split('/');
  const host = `${owner.toLowerCase() || 'owner'}.github.io`;
  return new URL(`https://${host}/${name.toLowerCase() === host ? '' : name}`);
}

/** The site's settings, or else why they are not known. */
async function askPages({ apiUrl, repository, raw }: Job): Promise<Settings | string> {
  // Unlike fetch, the toolkit's client obeys the runner's proxy settings.
  const client = new HttpClient('docs-action', [], {
    socketTimeout: TIMEOUT_MS * 2,
    allowRetries: true,
    maxRetries: 2,
  });
  const headers = {
    accept: 'application/vnd.github+json',
    ...(raw.token ? { authorization: `Bearer ${raw.token}` } : {}),
  };
  const ask = async (): Promise<Settings | string> => {
    const response = await client.get(`${apiUrl}/repos/${repository}/pages`, headers);
    const [status = 0, body] = [response.message.statusCode, await response.readBody()];
    if (status !== 200) return ADVICE[status] ?? `The Pages API answered ${status}.`;
    const { html_url: url, build_type: type, source } = JSON.parse(body) as Answer;
    // A site that a workflow publishes still has a `source`, which then means nothing.
    const branch = type === 'workflow' ? undefined : source?.branch;
    return url && URL.canParse(url)
      ? { url: new URL(url), source: branch ? { branch, folder: joinPath(source?.path ?? '') } : {} }
      : 'The Pages API gave no URL. Check that Pages is enabled in Settings > Pages.';
  };
  const late = new Promise<string>((resolve) =>
    setTimeout(resolve, TIMEOUT_MS, 'The Pages API did not answer in time.').unref(),
  );
  return Promise.race([ask().catch((error: unknown) => `The Pages API could not be read: ${messageOf(error)}.`), late]);
}
