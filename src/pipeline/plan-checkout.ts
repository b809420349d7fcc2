import type { Parser } from '../pages/parser-pool.ts';
import type { IslandRenderer } from '../plan/islands.ts';
import { planSite, type Plan } from '../plan/plan-site.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { refusalsOf } from './keep/refusals.ts';
import { findUnpublished } from './keep/unpublished.ts';

/**
 * Plans the checkout's site. Only a plan shows which files of a kept branch must not come back, so docs that link to
 * one of those, such as a deleted page, are planned a second time, without them.
 */
export async function planCheckout(
  request: SiteRequest,
  tools: BuildTools,
  parse: Parser,
  render?: IslandRenderer,
): Promise<Plan> {
  const plan = await planSite(request, tools, parse, render);
  const { linkedKept } = plan.map.others;
  if (!request.kept || linkedKept.size === 0) return plan;
  const unkept = new Set(refusalsOf(plan, request.kept, await findUnpublished(tools, plan, parse)).keys());
  return [...linkedKept].some((file) => unkept.has(file))
    ? planSite({ ...request, unkept }, tools, parse, render)
    : plan;
}
