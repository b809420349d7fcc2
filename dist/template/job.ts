import { readFileSync } from 'node:fs';
import { FILES, type Frame, type Job } from './contract.ts';

// Read at run time, so that Vite neither bundles the site's data nor names any asset after it.
export const job = JSON.parse(readFileSync(FILES.job, 'utf8')) as Job;

const frames = new Map(job.frames);

/** The frame of one of the author's pages. The 404 page and plugins' pages have none. */
export function frameOf(id: string): Frame | undefined {
  return frames.get(id);
}
