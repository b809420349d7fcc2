import path from 'node:path';
import { readTree } from '../system/files.ts';
import type { Feature } from '../template/contract.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { MERMAID_SET } from '../toolchains/package-sets.ts';
import { underFolder } from './site.ts';

/** The libraries that a site serves itself, for the features that its pages use. */
export async function vendorFiles(
  { machine, store, toolchain }: BuildTools,
  features: Set<Feature>,
): Promise<[string, Buffer][]> {
  const katex = features.has('math') ? readTree(path.join(machine.distDir, 'katex')) : [];
  const readMermaid = (): Promise<Map<string, Buffer>> =>
    toolchain.use(MERMAID_SET, async ({ modules }) => readTree(path.join(modules, 'mermaid', 'dist')));
  const mermaid = features.has('mermaid') ? await store.remember(toolchain.keyOf(MERMAID_SET), readMermaid) : [];
  return [...underFolder('_vendor/katex', katex), ...underFolder('_vendor/mermaid', mermaid)];
}
