import type { Machine } from '../system/machine.ts';
import { LOCKED_SETS } from '../toolchains/package-sets.ts';
import { Toolchain } from '../toolchains/toolchain.ts';
import type { Invocation } from './arguments.ts';

/** Installs all that a site with no theme or plugin from npm can need. */
export async function install(_: Invocation, machine: Machine): Promise<void> {
  const toolchain = new Toolchain(machine);
  await toolchain.node();
  for (const set of LOCKED_SETS) await toolchain.acquire(set);
  console.log(`Installed the toolchains in ${machine.cacheDir}.`);
}
