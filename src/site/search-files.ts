import { setImmediate } from 'node:timers/promises';
import type { Article, Plan } from '../plan/plan-site.ts';
import type { Rendered } from '../render/render.ts';
import { indexSite } from '../render/search.ts';
import { asRecord } from '../text/loose-values.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { namesFiles } from './names/names-files.ts';
import { searchDocuments, versionDocuments } from './search-documents.ts';

/** The files of `pagefind/`. Search waits for Astro only if others' code may add pages or replace our dialog. */
export async function searchFiles(
  tools: BuildTools,
  plan: Plan,
  articles: readonly Article[],
  rendering: Promise<Rendered>,
): Promise<[string, Buffer | string][]> {
  const { pagefind = true, plugins = [], components = {} } = plan.inputs.config;
  if (!pagefind) return [];
  const rendered = plugins.length + Object.keys(components).length > 0 ? await rendering : undefined;
  const documents = new Map([...searchDocuments(articles), ...(rendered ? pluginPages(rendered) : [])]);
  if (documents.size === 0) return [];
  const options = asRecord(asRecord(pagefind).index);
  // Any other interface reads one whole index.
  const frame = rendered?.frame(articles[0]?.page.id ?? '');
  if (frame !== undefined && !frame.includes('id="da-search-results"'))
    return [...(await indexSite(tools, documents, options))];
  const versions = versionDocuments(articles);
  const all = [documents, ...versions.values()].flatMap((some) => [...some]);
  // Pagefind has a process of its own, so it is started first.
  const [text, names] = await Promise.all([
    indexSite(tools, documents, options, { versions }),
    setImmediate().then(() => namesFiles(plan, all, tools.store)),
  ]);
  return [...text, ...names];
}

export function pluginPages({ shell }: Rendered): [string, string][] {
  return [...shell]
    .filter(([file, html]) => file.endsWith('/index.html') && html.includes('data-pagefind-body'))
    .map(([file, html]) => [file, html.toString()]);
}
