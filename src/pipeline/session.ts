import { openStore } from '../cache/store-file.ts';
import { parserThread } from '../pages/parser-pool.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import { Helpers } from '../system/helpers.ts';
import type { Machine } from '../system/machine.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { Toolchain } from '../toolchains/toolchain.ts';

/** The store, toolchains and helpers of one site: for one build, or for all those of a preview. */
export interface Session {
  tools: BuildTools;
  /** Saves the store and the toolchains. Never rejects. */
  save(): Promise<void>;
}

/** Starts a parser: most builds have a page to parse, and another core is idle until then. */
export function startHelpers({ distDir }: Machine): Helpers {
  const helpers = new Helpers();
  parserThread(distDir, helpers, 0);
  return helpers;
}

export async function openSession(
  { inputs, address }: SiteRequest,
  machine: Machine,
  helpers = startHelpers(machine),
): Promise<Session> {
  const { store, save } = await machine.log.stage('Restore the cache', () =>
    openStore(machine, [inputs.repo.root, inputs.sources.docs, address.base], inputs.options.cache),
  );
  const toolchain = new Toolchain(machine);
  return {
    tools: { machine, store, toolchain, helpers },
    save: async () => void (await Promise.all([save(), toolchain.save()])),
  };
}
