import { readFileSync, writeFileSync, writeSync } from 'node:fs';
import {
  FILES,
  modulesOf,
  PROGRESS,
  type Chunks,
  type Island,
  type IslandJob,
  type IslandProps,
  type IslandResult,
} from './contract.ts';
import { reasonOf } from './failures.ts';
import { takeInteractive } from './interactive.ts';
import { isolate } from './isolate.ts';

type Render = (props: IslandProps) => Promise<string>;

/** Renders every island of the job, and writes the results. */
export async function renderAll(render: Render): Promise<void> {
  const { islands } = JSON.parse(readFileSync(FILES.job, 'utf8')) as IslandJob;
  const chunks = JSON.parse(readFileSync(FILES.chunks, 'utf8')) as Chunks;
  // A component's stray promise or timer is no reason to lose the others.
  process.on('uncaughtException', () => {});
  const results: (IslandResult | null)[] = [];
  for (const [index, island] of islands.entries()) {
    writeSync(1, `${PROGRESS}${index}\n`);
    results.push(island && (await renderIsland(render, island, String(index), chunks)));
  }
  writeFileSync(FILES.results, JSON.stringify(results));
}

async function renderIsland(render: Render, island: Island, id: string, chunks: Chunks): Promise<IslandResult> {
  const modules = modulesOf(island.tree);
  const { result, errors } = await isolate(modules, async (off) => {
    takeInteractive();
    const html = await render({ ...island, off });
    if (!takeInteractive()) return { html };
    const urls = Object.fromEntries(modules.map((module) => [module, chunks[module]?.url ?? '']));
    return { html: await render({ ...island, off, live: { id, urls } }), id };
  });
  return {
    ...result,
    styles: [...new Set(modules.flatMap((module) => (errors.has(module) ? [] : (chunks[module]?.styles ?? []))))],
    scripts: [],
    failures: [...errors].map(([module, error]) => ({ module, reason: reasonOf(error) })),
  };
}
