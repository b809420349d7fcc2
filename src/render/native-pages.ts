import { hash } from '../cache/hash.ts';
import { siteSetOf } from '../plan/inputs.ts';
import type { Article, Plan } from '../plan/plan-site.ts';
import type { Problem } from '../report/problem.ts';
import type { CodeBlock } from '../template/contract.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { AstroError } from './astro.ts';
import { describeProject, type PageFacts } from './describe.ts';
import { render, type Rendered } from './render.ts';

/**
 * Renders the frames of `articles`. If the code of an MDX or Markdoc page stops Astro, it tries again with that page as the
 * plain text that we made of it. Which pages failed is stored, so that the next build need not find out.
 */
export async function renderTolerantly(
  tools: BuildTools,
  plan: Plan,
  articles: readonly Article[],
  facts: PageFacts,
  blocks: CodeBlock[],
): Promise<Rendered & { problems: Problem[] }> {
  const natives = plan.articles.filter(({ native, page }) => native !== undefined && !page.fallbackFor);
  const key = `failed:${hash(
    plan.settings,
    natives.map(({ page, native }) => [page.id, native]),
    [...plan.staged].map((file) => hash(...file)),
  )}`;
  const failed = tools.store.get<Map<string, string>>(key) ?? new Map<string, string>();

  for (;;) {
    try {
      const rendered = await render(
        tools,
        siteSetOf(plan.inputs),
        describeProject(plan, articles, facts, failed),
        blocks,
      );
      if (failed.size > 0) tools.store.set(key, failed);
      const problems = natives.flatMap(({ page }): Problem[] => {
        const message = `This page cannot be rendered, so its text is published without its components: ${failed.get(page.id)}`;
        return failed.has(page.id)
          ? [{ code: 'mdx', file: page.file, line: page.parsed.native?.line ?? 1, message }]
          : [];
      });
      return { ...rendered, problems };
    } catch (error) {
      const remaining = natives.filter(({ page }) => !failed.has(page.id));
      if (!(error instanceof AstroError)) throw error;
      if (remaining.length === 0) throw error;
      // An error in a component names the component's file, and not the pages that import it.
      const isNamed = ({ page }: (typeof natives)[number]): boolean =>
        error.culprits.has(page.id) || (page.parsed.native?.imports ?? []).some((file) => error.reason.includes(file));
      const named = remaining.filter(isNamed);
      const importing = remaining.filter(({ page }) => page.parsed.native?.imports.length);
      const suspects = [named, importing, remaining].find(({ length }) => length > 0) ?? [];
      for (const { page } of suspects) failed.set(page.id, summarize(error.culprits.get(page.id) ?? error.reason));
    }
  }
}

function summarize(reason: string): string {
  return reason
    .split('\n')
    .filter((line) => line.trim() && !/^(Build failed with|\[plugin)/.test(line))
    .slice(0, 2)
    .join(' ')
    .slice(0, 300);
}
