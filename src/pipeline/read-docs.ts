import { createParser, type Parser } from '../pages/parser-pool.ts';
import type { Plan } from '../plan/plan-site.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import { getAhead, loadGrammars } from '../render/head-start.ts';
import { islandRenderer } from '../render/islands/render-islands.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { SEARCH_SET } from '../toolchains/package-sets.ts';
import { planCheckout } from './plan-checkout.ts';

const FENCE = /```|~~~/;

/** Plans a site that will be built. Once it is clear that pages have changed, it starts on what rendering them needs. */
export async function readDocs(tools: BuildTools, request: SiteRequest): Promise<Plan> {
  const { machine, toolchain, helpers } = tools;
  const { config, refusals } = request.inputs;
  const parse = createParser(machine.distDir, helpers);
  let isAhead = false;
  const parseAndGetAhead: Parser = async (repo, requests) => {
    const parsing = parse(repo, requests);
    if (requests.length === 0 || isAhead) return parsing;
    isAhead = true;
    if (config.pagefind !== false) toolchain.prefetch(SEARCH_SET);
    getAhead(
      tools,
      request,
      requests.some(({ file }) => FENCE.test(repo.bytes(file)?.toString() ?? '')),
    );
    const pages = await parsing;
    loadGrammars(tools, pages);
    return pages;
  };
  for (const refusal of refusals) machine.log.warn(refusal);
  const plan = await machine.log.stage('Read the docs', () =>
    planCheckout(request, tools, parseAndGetAhead, islandRenderer(tools)),
  );
  for (const note of plan.notes) machine.log.info(note);
  return plan;
}
