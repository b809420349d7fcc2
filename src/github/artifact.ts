import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DefaultArtifactClient } from '@actions/artifact';
import { messageOf, UserError } from '../report/errors.ts';
import type { Log } from '../report/log.ts';
import type { Site } from '../site/site.ts';
import { writePagesTar } from '../site/tar.ts';
import { withScratch } from '../system/lifetime.ts';
import { withoutAnnotations } from './quiet.ts';
import type { Job } from './runner.ts';

const ATTEMPTS = 3;

/** The toolkit retries a 5xx answer itself, but not these. */
const DROPPED = /ECONNRESET|ETIMEDOUT|ECONNREFUSED|EPIPE|socket hang up|stalled/i;

/** A day is enough to deploy. Level 1 already shrinks HTML severalfold, and is the fastest. */
const UPLOAD_OPTIONS = { retentionDays: 1, compressionLevel: 1 };

/** Fails, before any work is done, where the upload could only fail at the end. */
export function checkCanUpload({ serverUrl, hasArtifactService }: Job): void {
  const fix = 'Set "upload: false" and "output: site", and publish that folder in a later step.';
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
    const tar = path.join(folder, 'artifact.tar');
    await writePagesTar(site, tar);
    const client = new DefaultArtifactClient();
    // A job that is run again would leave two of one name, and deploy-pages refuses that. Mostly there is none.
    if (job.attempt > 1) await withoutAnnotations(() => client.deleteArtifact(name)).catch(() => {});

    let dropped: unknown;
    for (let attempt = 1; ; attempt++) {
      try {
        return (await withoutAnnotations(() => client.uploadArtifact(name, [tar], folder, UPLOAD_OPTIONS))).id;
      } catch (error) {
        // After a dropped connection, the name may be held by our own unfinished upload.
        if (attempt === ATTEMPTS || !DROPPED.test(messageOf(error))) throw explain(dropped ?? error, name);
        dropped = error;
        log.info('The connection to the artifact service was lost. Trying again.');
        await sleep(attempt * 1000);
      }
    }
  });
}

function explain(cause: unknown, name: string): UserError {
  const message = /\(409\)/.test(messageOf(cause))
    ? `This workflow run already has an artifact named "${name}". Remove the other step that uploads it (actions/upload-pages-artifact is not needed), or give each its own "artifact_name" and pass that name to actions/deploy-pages.`
    : `The site could not be uploaded, so nothing was published. Run the job again.\n${messageOf(cause).split('\n')[0]}`;
  return new UserError(message, { cause });
}
