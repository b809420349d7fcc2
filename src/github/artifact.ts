import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DefaultArtifactClient } from '@actions/artifact';
import type { Options } from '../options/parse.ts';
import { messageOf, UserError } from '../report/errors.ts';
import type { Log } from '../report/log.ts';
import { writeSite } from '../site/output.ts';
import type { Site } from '../site/site.ts';
import { writePagesTar } from '../site/tar.ts';
import { listFiles } from '../system/files.ts';
import { withScratch } from '../system/lifetime.ts';
import { withoutAnnotations } from './quiet.ts';
import type { Job } from './runner.ts';

const ATTEMPTS = 3;

/** The toolkit retries a 5xx answer itself, but not these. */
const DROPPED = /ECONNRESET|ETIMEDOUT|ECONNREFUSED|EPIPE|socket hang up|stalled/i;

const DAYS_TO_DEPLOY = 1;
const DAYS_TO_REVIEW = 7;

const REFUSED_IN_NAMES = /[":<>|*?\r\n]/;

interface Upload {
  name: string;
  folder: string;
  files: string[];
  retentionDays: number;
}

/** Fails, before any work is done, where the upload could only fail at the end. */
export function checkCanUpload({ serverUrl, hasArtifactService }: Job, { preview }: Options): void {
  const fix = `Set ${preview ? '"preview: false", ' : ''}"upload: false" and "output: site", and publish that folder in a later step.`;
  // The same test as the toolkit's.
  if (!/^github\.com$|\.(ghe\.com|localhost)$/i.test(new URL(serverUrl).hostname)) {
    throw new UserError(
      `GitHub Enterprise Server does not have the artifact service that this action uploads to. ${fix}`,
    );
  }
  if (!hasArtifactService) throw new UserError(`This runner has no artifact service. ${fix}`);
}

/** Uploads the site for `actions/deploy-pages`, and returns the artifact's id. */
export function uploadSite(site: Site, name: string, job: Job, log: Log): Promise<number | undefined> {
  return withScratch(job.tempDir, async (folder) => {
    await writePagesTar(site, path.join(folder, 'artifact.tar'));
    return upload({ name, folder, files: ['artifact.tar'], retentionDays: DAYS_TO_DEPLOY }, job, log);
  });
}

/** Uploads the files of the site as they are, which Pages cannot deploy, and returns the artifact's id. */
export function uploadPreview(site: Site, name: string, job: Job, log: Log): Promise<number | undefined> {
  return withScratch(job.tempDir, async (folder) => {
    const refused = [...site.keys()].filter((file) => REFUSED_IN_NAMES.test(file));
    if (refused.length > 0) log.warn(`The preview lacks ${refused.join(', ')}: an artifact cannot hold such a name.`);
    writeSite(new Map([...site].filter(([file]) => !REFUSED_IN_NAMES.test(file))), folder);
    return upload({ name, folder, files: listFiles(folder), retentionDays: DAYS_TO_REVIEW }, job, log);
  });
}

async function upload({ name, folder, files, retentionDays }: Upload, job: Job, log: Log): Promise<number | undefined> {
  const client = new DefaultArtifactClient();
  const paths = files.map((file) => path.join(folder, file));
  // Level 1 already shrinks HTML severalfold, and is the fastest.
  const options = { retentionDays, compressionLevel: 1 };
  // A job that is run again would leave two of one name, and deploy-pages refuses that. Mostly there is none.
  if (job.attempt > 1) await withoutAnnotations(() => client.deleteArtifact(name)).catch(() => {});

  let dropped: unknown;
  for (let attempt = 1; ; attempt++) {
    try {
      return (await withoutAnnotations(() => client.uploadArtifact(name, paths, folder, options))).id;
    } catch (error) {
      // After a dropped connection, the name may be held by our own unfinished upload.
      if (attempt === ATTEMPTS || !DROPPED.test(messageOf(error))) throw explain(dropped ?? error, name);
      dropped = error;
      log.info('The connection to the artifact service was lost. Trying again.');
      await sleep(attempt * 1000);
    }
  }
}

function explain(cause: unknown, name: string): UserError {
  const message = /\(409\)/.test(messageOf(cause))
    ? `This workflow run already has an artifact named "${name}". Remove the other step that uploads it (actions/upload-pages-artifact is not needed), or give each its own "artifact_name" and pass that name to actions/deploy-pages.`
    : `The site could not be uploaded, so nothing was published. Run the job again.\n${messageOf(cause).split('\n')[0]}`;
  return new UserError(message, { cause });
}
