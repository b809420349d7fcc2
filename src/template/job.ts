import { readFileSync } from 'node:fs';
import { FILES, type Entry, type Frame, type Job } from './contract.ts';

// Read at run time, so that Vite neither bundles the site's data nor names any asset after it.
export const job = JSON.parse(readFileSync(FILES.job, 'utf8')) as Job;

const frames = new Map(job.frames);

/** The frame of one of the author's pages. The 404 page and plugins' pages have none. */
export function frameOf(id: string): Frame | undefined {
  return frames.get(id);
}

const DAY = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d[\d:.+Z -]*)?$/;

/** The front matter that we do not know, with dates as Astro would have read them. */
export function extraOf({ extra = {} }: Entry): Record<string, unknown> {
  const revive = (_: string, value: unknown): unknown =>
    typeof value === 'string' && DAY.test(value) && Date.parse(value) ? new Date(value) : value;
  return JSON.parse(JSON.stringify(extra), revive) as Record<string, unknown>;
}
