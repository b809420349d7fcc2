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

export async function openSession({ inputs, address }: SiteRequest, machine: Machine): Promise<Session> {
  const helpers = new Helpers();
  // Most builds have a page to parse, and another core is idle until then.
  parserThread(machine.distDir, helpers, 0);
  const { store, save } = await machine.log.stage('Restore the cache', () =>
    openStore(machine, [inputs.repo.root, inputs.sources.docs, address.base], inputs.options.cache),
  );
  const toolchain = new Toolchain(machine);
  return {
    tools: { machine, store, toolchain, helpers },
    save: async () => void (await Promise.all([save(), toolchain.save()])),
  };
}
