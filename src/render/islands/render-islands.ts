import { hash } from '../../cache/hash.ts';
import { stateOf } from '../../markdown/includes/page-files.ts';
import type { IslandBatch, IslandRenderer, RenderedBatch } from '../../plan/islands.ts';
import { count } from '../../report/log.ts';
import { FILES, modulesOf, type Island, type IslandResult } from '../../template/islands/contract.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import { FRAMEWORK_SETS } from '../../toolchains/package-sets.ts';
import { gatherOutput } from './gather-output.ts';
import { runIslands } from './run-islands.ts';

interface Stored extends RenderedBatch {
  /** What was bundled beside the batch's own files, each with its state at the time. */
  reads: [file: string, state: string][];
}

/** Each component that passes the bound costs another build. After this many, the rest are given up. */
const MOST_STOPS = 3;

/** A batch is rendered again only when it changes, or a package's file that it used does. */
export function islandRenderer(tools: BuildTools): IslandRenderer {
  return async (batch) => {
    const { repo, job, files, packages } = batch;
    const key = `islands:${hash(
      job,
      packages,
      batch.styleAliases,
      [...files].map((file) => hash(...file)),
    )}`;
    const stateNow = (file: string): string => (file === FILES.pages ? hash(batch.pages) : stateOf(repo, file));
    const stored = tools.store.get<Stored>(key);
    if (stored?.reads.every(([file, state]) => stateNow(file) === state)) return stored;
    const { reads, ...rendered } = await renderAnew(tools, batch);
    if (!rendered.results.some(({ failures }) => failures.some(({ isTooCostly }) => isTooCostly)))
      tools.store.set(key, { ...rendered, reads: reads.map((file) => [file, stateNow(file)]) } satisfies Stored);
    return rendered;
  };
}

function failed({ tree }: Island, reason: string | undefined): IslandResult {
  const failures =
    reason === undefined
      ? [{ module: tree.module, reason: '', isTooCostly: true as const }]
      : modulesOf(tree).map((module) => ({ module, reason }));
  return { styles: [], scripts: [], failures };
}

async function renderAnew(tools: BuildTools, batch: IslandBatch): Promise<RenderedBatch & { reads: string[] }> {
  const { machine, toolchain } = tools;
  const { framework, islands, base } = batch.job;
  const costly = new Set<string>();
  for (;;) {
    const wanted = islands.map((island) => (costly.has(island.tree.name) ? null : island));
    const run = await toolchain.use(FRAMEWORK_SETS[framework], async ({ modules }) => {
      machine.log.info(`Astro renders ${count(islands.length, 'use')} of the project's own components.`);
      return runIslands(machine, await toolchain.node(), modules, batch, wanted);
    });
    const culprit = islands[run.stoppedAt ?? -1];
    if (culprit && costly.size < MOST_STOPS) costly.add(culprit.tree.name);
    else {
      const results = islands.map(
        (island, index) => run.results[index] ?? failed(island, wanted[index] ? run.failure : undefined),
      );
      return { ...(await gatherOutput(results, run, base, batch.styleAliases)), reads: run.reads };
    }
  }
}
