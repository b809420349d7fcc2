import { spawn } from 'node:child_process';
import { appendFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { naturalId } from '../../src/text/page-ids.ts';
import { table } from '../../src/text/write-markdown.ts';
import { findChromium } from '../find-program.mjs';
import type { Contender } from './contenders.ts';
import { median } from './measure.ts';

/** A person's edits are apart by at least this, in which the preview finishes the last one. */
const PAUSE_MS = 8000;

/** Times each kind of edit to one page in `dev`, from its save to the frame in which Chromium shows it. */
export async function timePreview({ command, docs }: Contender, edited: string, runs: number): Promise<string> {
  const file = path.join(docs, edited);
  const edits: Record<string, (mark: string) => void> = {
    text: (mark) => appendFileSync(file, `\n\nA new paragraph, ${mark}.\n`),
    heading: (mark) => appendFileSync(file, `\n\n## Part ${mark}\n`),
    'code block': (mark) => appendFileSync(file, `\n\n\`\`\`js\nload(${mark});\n\`\`\`\n`),
    // Beside the page, so that it is in the part of the sidebar that the page shows.
    'new page': (mark) => writeFileSync(file.replace(/\.md$/, `-${mark}.md`), `# Added ${mark}\n`),
  };
  const [program, ...args] = command.argv.map((arg) => (arg === 'build' ? 'dev' : arg));
  const dev = spawn(program ?? '', [...args, '--port', '0'], {
    cwd: command.cwd,
    env: { ...process.env, ...command.env },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-background-networking'] });
  try {
    const served = await new Promise<string>((resolve, reject) => {
      dev.stdout.once('data', (text: Buffer) => resolve(/http\S+/.exec(text.toString())?.[0] ?? ''));
      dev.once('exit', () => reject(new Error('dev ended before it served the site.')));
    });
    const tab = await browser.newPage();
    await tab.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    await tab.goto(`${served}${naturalId(edited)}/`);
    const samples = new Map<string, number[]>();
    // The first round is not counted.
    for (let round = 0; round <= runs; round++) {
      for (const [name, edit] of Object.entries(edits)) {
        await sleep(PAUSE_MS);
        const mark = `m${Date.now()}`;
        const start = performance.now();
        edit(mark);
        await tab.waitForFunction((text) => document.body?.textContent?.includes(text), mark, { polling: 'raf' });
        if (round > 0) samples.set(name, [...(samples.get(name) ?? []), performance.now() - start]);
      }
    }
    const text = median(samples.get('text') ?? []);
    const rows = [...samples].map(([name, times]) => [
      name,
      `${median(times).toFixed(0)} ms`,
      (median(times) / text).toFixed(2),
    ]);
    return table(['Edit', 'Save to repaint', '÷ text'], rows);
  } finally {
    dev.kill();
    await browser.close();
  }
}
