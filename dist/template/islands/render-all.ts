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
import { takeNotes } from './interactive.ts';
import { isolate } from './isolate.ts';

type Render = (props: IslandProps) => Promise<string>;
type Outcome = IslandResult & { sharesState?: true };

/** Renders every island of the job, and writes the results. */
export async function renderAll(render: Render): Promise<void> {
  const { islands } = JSON.parse(readFileSync(FILES.job, 'utf8')) as IslandJob;
  const chunks = JSON.parse(readFileSync(FILES.chunks, 'utf8')) as Chunks;
  // A component's stray promise or timer is no reason to lose the others.
  process.on('uncaughtException', () => {});
  const outcomes: (Outcome | null)[] = [];
  const renderAt = async (index: number, island: Island | null, isPageLive: boolean): Promise<void> => {
    writeSync(1, `${PROGRESS}${index}\n`);
    outcomes[index] = island && (await renderIsland(render, island, String(index), chunks, isPageLive));
  };
  for (const [index, island] of islands.entries()) await renderAt(index, island, false);
  // What shows its page's state must follow it, once anything on the page can change that.
  const livePages = new Set(islands.filter((_, index) => outcomes[index]?.id).map((island) => island?.page.file));
  for (const [index, island] of islands.entries())
    if (outcomes[index]?.sharesState && livePages.has(island?.page.file)) await renderAt(index, island, true);
  writeFileSync(FILES.results, JSON.stringify(outcomes));
}

async function renderIsland(
  render: Render,
  island: Island,
  id: string,
  chunks: Chunks,
  isPageLive: boolean,
): Promise<Outcome> {
  const modules = modulesOf(island.tree);
  const { result, errors } = await isolate(modules, async (off) => {
    takeNotes();
    const html = await render({ ...island, off });
    const { isInteractive, sharesState, failure } = takeNotes();
    if (failure) throw failure.error;
    if (!isInteractive && !(sharesState && isPageLive)) return { html, sharesState };
    const urls = Object.fromEntries(modules.map((module) => [module, chunks[module]?.url ?? '']));
    return { html: await render({ ...island, off, live: { id, urls, sharesState } }), id };
  });
  return {
    ...result,
    styles: [
      ...new Set(
        [FILES.sass, ...modules].flatMap((module) => (errors.has(module) ? [] : (chunks[module]?.styles ?? []))),
      ),
    ],
    scripts: [],
    failures: [...errors].map(([module, error]) => ({ module, reason: reasonOf(error) })),
  };
}
