import { writeSync } from 'node:fs';
import { PROGRESS, type Work } from './contract.ts';

/** The process that starts Astro and the bundle that Astro compiles each have a copy of this module, and share the list. */
const open = ((process as { docsActionWork?: Work[] }).docsActionWork ??= []);

function tell(): void {
  // A stream would hold the line back until an endless loop had ended.
  const line = `${PROGRESS}${JSON.stringify(open.at(-1) ?? null)}\n`;
  for (;;) {
    try {
      return void writeSync(1, line);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    }
  }
}

/** Tells the action, which keeps the time, that some work has begun. The result tells it of the end. */
export function begin(work: Work): () => void {
  open.push(work);
  tell();
  return () => {
    open.splice(open.lastIndexOf(work), 1);
    tell();
  };
}
