import { readFileSync } from 'node:fs';
import { FILES, type Entry, type Frame, type Job } from './contract.ts';

// Read at run time, so that Vite neither bundles the site's data nor names any asset after it.
export const job = JSON.parse(readFileSync(FILES.job, 'utf8')) as Job;

let frames = new Map(job.frames);

/** A renderer that was kept takes one job after another. */
export function setJob(next: Job): void {
  Object.assign(job, next);
  frames = new Map(job.frames);
}

/** The frame of one of the author's pages. The 404 page and plugins' pages have none. */
export function frameOf(id: string): Frame | undefined {
  return frames.get(id);
}

const DAY = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d[\d:.+Z -]*)?$/;

/** The front matter that we do not know, with dates as Astro would have read them. */
function extraOf({ extra = {} }: Entry): Record<string, unknown> {
  const revive = (_: string, value: unknown): unknown =>
    typeof value === 'string' && DAY.test(value) && Date.parse(value) ? new Date(value) : value;
  return JSON.parse(JSON.stringify(extra), revive) as Record<string, unknown>;
}

export interface StoredEntry {
  id: string;
  filePath: string;
  data: Record<string, unknown>;
  body?: string;
  rendered?: { html: string };
  deferredRender?: true;
}

/** An entry as the `docs` collection holds it. `parse` applies Starlight's schema. */
export async function storedEntry(
  entry: Entry,
  parse: (raw: StoredEntry) => Promise<Record<string, unknown>>,
): Promise<StoredEntry> {
  const id = entry.id || 'index';
  const raw = { id, filePath: entry.file ?? `src/content/docs/${entry.path ?? `${id}.md`}`, data: entry.data };
  return {
    ...raw,
    data: { ...extraOf(entry), ...(await parse(raw)) },
    ...(entry.body && { body: entry.body }),
    ...(entry.html !== undefined && { rendered: { html: entry.html } }),
    ...(entry.file !== undefined && { deferredRender: true }),
  };
}
