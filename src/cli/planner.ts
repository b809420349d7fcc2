import { Store } from '../cache/store.ts';
import { createParser } from '../pages/parser-pool.ts';
import { planCheckout } from '../pipeline/plan-checkout.ts';
import type { Plan } from '../plan/plan-site.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import { Helpers } from '../system/helpers.ts';
import type { Machine } from '../system/machine.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { Toolchain } from '../toolchains/toolchain.ts';

/** Lends `work` what plans a site, for the commands that build none. */
export async function withPlanner<T>(
  machine: Machine,
  work: (tools: BuildTools, plan: (request: SiteRequest) => Promise<Plan>) => Promise<T>,
): Promise<T> {
  const helpers = new Helpers();
  const tools = { machine, store: new Store(), toolchain: new Toolchain(machine), helpers };
  try {
    return await work(tools, (request) => planCheckout(request, tools, createParser(machine.distDir, helpers)));
  } finally {
    helpers.stop();
  }
}
