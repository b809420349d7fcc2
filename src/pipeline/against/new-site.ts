// What a plan would publish, as far as that is known without a build.
import { createParser } from '../../pages/parser-pool.ts';
import type { Page } from '../../pages/site-map.ts';
import type { Plan } from '../../plan/plan-site.ts';
import type { Cause, Loss } from '../../report/losses.ts';
import type { OldSite } from '../../repository/old-site.ts';
import { plannedSite } from '../../site/planned-site.ts';
import type { SiteFile } from '../../site/site.ts';
import { servedFile } from '../../text/page-ids.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import { aliasFiles, LATEST } from '../keep/aliases.ts';
import { joinSite } from '../keep/join-site.ts';
import { refusalsOf, type Refusal } from '../keep/refusals.ts';
import { findUnpublished } from '../keep/unpublished.ts';
import { goingOffline, type PublishedBranch } from './published-branch.ts';

export interface Served {
  /** The page of ours that it shows or leads to. */
  page?: Page;
  content: SiteFile;
}

export interface NewSite {
  served: ReadonlyMap<string, Served>;
  /** Why a file of the old site is left out on purpose, if it is. */
  whyLeftOut(file: string): Cause | undefined;
}

/** With its aliases, and with what `keep` publishes. */
export async function newSiteOf(tools: BuildTools, plan: Plan, old: OldSite): Promise<NewSite> {
  const parse = createParser(tools.machine.distDir, tools.helpers);
  const own = plannedSite(plan);
  const { site } = await joinSite(tools, plan, own, [], parse);
  const pages = pagesByFile(plan);
  const served = [...site].map(([file, content]): [string, Served] => {
    const isKept = content === plan.kept?.files.get(file);
    // What is neither ours nor kept lies under an alias.
    const page = isKept ? undefined : pages.get(own.has(file) ? file : file.slice(file.indexOf('/') + 1));
    return [file, { page, content }];
  });
  const refusals = refusalsOf(plan, old, await findUnpublished(tools, plan, parse));
  const causes: Partial<Record<Refusal['reason'], Cause>> = {
    withheld: 'withheld',
    excluded: 'withheld',
    deleted: 'deleted',
    index: plan.kept && 'index',
  };
  return { served: new Map(served), whyLeftOut: (file) => causes[refusals.get(file)?.reason ?? 'unbuilt'] };
}

function pagesByFile({ map }: Plan): Map<string, Page> {
  return new Map([
    ...[...map.forwards].flatMap(([file, to]) => ('page' in to ? [[file, to.page] as const] : [])),
    ...map.redirects,
    ...map.pages.map((page) => [servedFile(page.url), page] as const),
  ]);
}

/** What a branch would take offline, as far as the names of its files tell. */
export async function offlineWith(tools: BuildTools, plan: Plan, branch: PublishedBranch): Promise<Loss[]> {
  const own = plannedSite(plan);
  const configured = plan.inputs.sources.existing.aliases;
  const aliases = configured ? [LATEST, ...configured.names] : [];
  const served = [...own.keys(), ...aliasFiles(plan, own, aliases).map(([file]) => file)];
  // Most branches hold nothing more, and then git's history is not read.
  if (goingOffline(branch, served).length === 0) return [];
  const unpublished = await findUnpublished(tools, plan, createParser(tools.machine.distDir, tools.helpers));
  const leftOut = new Set(
    unpublished.flatMap((item) => item.served.flatMap((file) => [file, ...aliases.map((alias) => `${alias}/${file}`)])),
  );
  return goingOffline({ ...branch, names: branch.names.filter((file) => !leftOut.has(file)) }, served);
}
