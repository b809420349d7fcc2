import { mkdirSync, mkdtempSync } from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import { Mistakes } from '../options/mistakes.ts';
import type { OUTPUTS } from '../options/table.ts';
import { buildSite } from '../pipeline/build-site.ts';
import { readInputs } from '../plan/inputs.ts';
import { describeFailure, messageOf } from '../report/errors.ts';
import { count, formatSize } from '../report/log.ts';
import { Repository } from '../repository/repository.ts';
import { updateOutput, writeSite } from '../site/output.ts';
import type { Site } from '../site/site.ts';
import type { Machine } from '../system/machine.ts';
import { checkCanUpload, uploadPreview, uploadSite } from './artifact.ts';
import { actionsCache } from './cache.ts';
import { JobLog } from './job-log.ts';
import { findPages } from './pages.ts';
import { previewCommand, previewName } from './preview.ts';
import { baseCommitOf, originOf, readJob } from './runner.ts';
import { renderSummary, type RunSummary } from './summary.ts';

const REDEPLOY =
  'This run is for a tag or release. Pages tells deployments apart by their commit, so if this commit is already deployed, it may keep the old site. Deploy from a push to a branch, after the tag exists.';

const NO_BASE =
  '"strict" is "new", but this run has no earlier commit to compare with, so no problem fails it. Set "since".';

/** Runs the action, and writes the job summary whether or not it succeeds. */
export async function runAction(distDir: string): Promise<void> {
  const log = new JobLog();
  const summary: RunSummary = { timings: log.timings, problems: [] };
  try {
    await publish(distDir, log, summary);
  } catch (error) {
    summary.failure = describeFailure(error);
    log.fail(summary.failure);
  }
  await core.summary
    .addRaw(renderSummary(summary))
    .write()
    .catch((error: unknown) => log.info(`The job summary was not written: ${messageOf(error)}`));
}

async function publish(distDir: string, log: JobLog, summary: RunSummary): Promise<void> {
  const job = readJob();
  const inputs = await log.stage('Check the inputs', () =>
    readInputs(new Repository(job.workspace), job.raw, new Mistakes()),
  );
  const { options } = inputs;
  const uploads = options.upload || options.preview;
  if (uploads) checkCanUpload(job, options);
  if (options.upload && !options.preview && job.isForTag) log.warn(REDEPLOY);
  const { address, published } = await log.stage("Find the site's address", () => findPages(job, options, log));
  const machine: Machine = {
    log,
    distDir,
    cacheDir: job.tempDir,
    tempDir: job.tempDir,
    sharedCache: options.cache ? actionsCache(log) : undefined,
  };

  const baseCommit = await baseCommitOf(job, options);
  if (options.strict === 'new' && !(options.since ?? baseCommit)) log.warn(NO_BASE);
  const request = { inputs, origin: await originOf(job), address, baseCommit, published };
  const built = await buildSite(request, machine, (findings) => {
    Object.assign(summary, findings);
    log.findings(findings);
    setOutput('problem_count', findings.problems.length);
  });
  const { bytes } = built;
  Object.assign(summary, {
    url: `${address.site}${address.base}/`,
    pageCount: built.pageCount,
    coverage: built.coverage,
    bytes,
  });

  await log.stage(uploads ? 'Upload the site' : 'Write the site', async () => {
    const saved = built.saveCaches();
    try {
      setOutput(
        'site_dir',
        writeFolder(built.site, options.output && path.resolve(job.workspace, options.output), job.tempDir),
      );
      let id: number | undefined;
      if (options.preview) {
        id = await uploadPreview(built.site, previewName(options), job, log);
        summary.previewCommand = previewCommand(job, previewName(options), address.base);
      } else if (options.upload) id = await uploadSite(built.site, options.artifactName, job, log);
      setOutput('artifact_id', id ?? '');
    } finally {
      await saved;
    }
  });
  setOutput('page_url', summary.url ?? '');
  setOutput('page_count', built.pageCount);
  log.info(
    `Built ${count(built.pageCount, 'page')} (${formatSize(bytes)}) for ${summary.url}, with ${count(built.problems.length, 'problem')}.`,
  );
}

/** Writes the site to `output`, or else to a folder that lasts as long as the job. */
function writeFolder(site: Site, output: string | undefined, tempDir: string): string {
  if (output) {
    updateOutput(site, output);
    return output;
  }
  mkdirSync(tempDir, { recursive: true });
  const folder = mkdtempSync(path.join(tempDir, 'site-'));
  writeSite(site, folder);
  return folder;
}

function setOutput(name: keyof typeof OUTPUTS, value: string | number): void {
  core.setOutput(name, value);
}
