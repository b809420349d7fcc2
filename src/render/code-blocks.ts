import { availableParallelism } from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { hash } from '../cache/hash.ts';
import { Helper } from '../system/helpers.ts';
import { shareOut } from '../system/parallel.ts';
import type { CodeBlock, CodeOptions } from '../template/contract.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';

type Highlighted = [key: string, html: string][];

/** Characters of code in a batch, and the batches that make another thread or process worth its start-up. */
const BATCH_SIZE = 20_000;
const BATCHES_PER_LANE = 10;

/** Batches of blocks, and how many threads or processes should share them. */
export function inBatches(blocks: CodeBlock[]): { batches: CodeBlock[][]; lanes: number } {
  const batches: CodeBlock[][] = [];
  let room = 0;
  for (const block of blocks.toSorted((a, b) => a.language.localeCompare(b.language))) {
    if (room <= 0) {
      batches.push([]);
      room = BATCH_SIZE;
    }
    batches.at(-1)?.push(block);
    room -= block.code.length + 100;
  }
  return { batches, lanes: Math.min(availableParallelism(), 1 + Math.floor(batches.length / BATCHES_PER_LANE)) };
}

/** One of the threads that highlight with our own copy of Expressive Code. */
export function highlighterThread(
  { helpers, machine }: BuildTools,
  options: CodeOptions,
  lane: number,
): Helper<CodeBlock[], Highlighted> {
  return helpers.get(`highlighter ${lane}`, hash(options), () => {
    const worker = new Worker(path.join(machine.distDir, 'highlighter', 'index.js'), {
      workerData: options,
      // Shiki warns of its many instances, which are on purpose.
      stderr: true,
      resourceLimits: { maxYoungGenerationSizeMb: 48 },
    });
    return new Helper(
      worker,
      (blocks) => worker.postMessage(blocks),
      () => void worker.terminate(),
    );
  });
}

/** Highlights with no toolchain. Each batch goes to `keep` as it is done. */
export async function highlightDirectly(
  tools: BuildTools,
  options: CodeOptions,
  blocks: CodeBlock[],
  keep: (highlighted: Highlighted) => void,
): Promise<void> {
  if (options.kind === 'off') return keep(blocks.map(({ key }) => [key, '']));
  const { batches, lanes } = inBatches(blocks);
  // The batches are in the order of their languages. Lanes that start at opposite ends load fewer of the same grammars.
  await shareOut([...batches.keys()], lanes, async (_, lane) => {
    const batch = (lane % 2 === 0 ? batches.shift() : batches.pop()) ?? [];
    keep(await highlighterThread(tools, options, lane).ask(batch));
  });
}
