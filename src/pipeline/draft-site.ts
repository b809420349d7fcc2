import type { Plan } from '../plan/plan-site.ts';
import { assembleSite } from '../site/assemble.ts';
import { bytesOf, type Site } from '../site/site.ts';
import { servedFile } from '../text/page-ids.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';

/** A site that can be served, whether or not all of it has been made. */
export interface ServedSite {
  has(name: string): boolean;
  read(name: string): Promise<Buffer>;
}

/** Plugins and past versions need every page before any is finished. */
export function canDraft({ inputs }: Plan): boolean {
  return !inputs.config.plugins?.length && inputs.options.versions.length === 0;
}

/** A site of which only the pages `first` are rendered. Any other is when it is asked for. It has no search. */
export async function draftSite(tools: BuildTools, plan: Plan, first: string[]): Promise<ServedSite> {
  const pages = new Set(plan.articles.map(({ page }) => servedFile(page.url)));
  const made = new Set(first);
  const { site } = await assembleSite(tools, plan, first);
  return {
    has: (name) => pages.has(name) || site.has(name),
    async read(name) {
      if (pages.has(name) && !made.has(name)) {
        for (const [path, file] of (await assembleSite(tools, plan, [name])).site)
          if (path === name || !site.has(path)) site.set(path, file);
        made.add(name);
      }
      return served(site).read(name);
    },
  };
}

export function served(site: Site): ServedSite {
  return { has: (name) => site.has(name), read: async (name) => bytesOf(site.get(name) ?? Buffer.alloc(0)) };
}
