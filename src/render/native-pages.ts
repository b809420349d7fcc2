import { hash } from '../cache/hash.ts';
import { PageFiles, stateOf } from '../markdown/includes/page-files.ts';
import { componentProblem } from '../markdown/islands/component-problem.ts';
import { siteSetOf } from '../plan/inputs.ts';
import type { Article, Plan } from '../plan/plan-site.ts';
import { tooCostly } from '../report/limits.ts';
import type { Problem } from '../report/problem.ts';
import type { CodeBlock } from '../template/contract.ts';
import { failuresIn, withoutFailures } from '../template/native/contract.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { AstroError, AstroStopped } from './astro.ts';
import { describeProject, type PageFacts } from './describe.ts';
import { render, type Rendered } from './render.ts';
import { Stops } from './stops.ts';

/** What the last build of the same code found out. */
interface Known {
  /** Why each page whose own code fails does, by its id. */
  failed: Map<string, string>;
  /** The files of packages that were bundled, each with its state at the time. */
  reads: [file: string, state: string][];
  /** Changes whenever one of them has. */
  edition: string;
}

/**
 * Renders the frames of `articles`. A component that fails is left out as its page is rendered. If one stops Astro, or the
 * code of an MDX or Markdoc page itself does, it tries again without that component, or with that page as plain text.
 */
export async function renderTolerantly(
  tools: BuildTools,
  plan: Plan,
  articles: readonly Article[],
  facts: PageFacts,
  blocks: CodeBlock[],
): Promise<Rendered & { problems: Problem[] }> {
  const { repo } = plan.inputs;
  const natives = plan.articles.filter(({ native, page }) => native !== undefined && !page.fallbackFor);
  const key = `natives:${hash(
    plan.settings,
    plan.nativeCode,
    natives.map(({ page, native }) => [page.id, native]),
    [...plan.staged].map((file) => hash(...file)),
  )}`;
  const withStates = (files: string[]): Known['reads'] => files.map((file) => [file, stateOf(repo, file)]);
  const last = tools.store.get<Known>(key) ?? { failed: new Map(), reads: [], edition: '' };
  const now = withStates(last.reads.map(([file]) => file));
  const { failed, edition } =
    hash(now) === hash(last.reads) ? last : { failed: new Map<string, string>(), edition: hash(last.edition, now) };
  const stops = new Stops(natives.map(({ page }) => page.id));

  for (;;) {
    const plain = new Map([...failed, ...stops.pages]);
    const code = { ...plan.nativeCode, packages: hash(plan.nativeCode.packages, edition), off: stops.off };
    try {
      const project = describeProject(plan, articles, facts, new Set(plain.keys()), code);
      const rendered = await render(tools, siteSetOf(plan.inputs), project, blocks);
      if (natives.length === 0) return { ...rendered, problems: [] };
      tools.store.set(key, { failed, reads: withStates(rendered.reads), edition } satisfies Known);
      const files = new PageFiles(repo);
      const problems = [
        ...natives.flatMap((article) => pageProblem(article, plain.get(article.page.id))),
        ...articles
          .flatMap(({ page, native }) => (native === undefined ? [] : failuresIn(rendered.frame(page.id))))
          .map(({ name, file, line, reason }) => componentProblem(name, { file, line }, reason ?? undefined, files)),
      ];
      return { ...withoutNotes(rendered), problems };
    } catch (error) {
      if (error instanceof AstroStopped && stops.add(error)) continue;
      const remaining = natives.filter(({ page }) => !plain.has(page.id));
      if (!(error instanceof AstroError) || remaining.length === 0) throw error;
      // With no page named, only a run without any of them shows whether they are at fault.
      const named = remaining.filter(({ page }) => error.culprits.has(page.id));
      for (const { page } of named.length > 0 ? named : remaining)
        failed.set(page.id, summarize(error.culprits.get(page.id) ?? error.reason));
    }
  }
}

/** `reason` is null for a page that passed the bound. */
function pageProblem({ page }: Article, reason: string | null | undefined): Problem[] {
  const at = { file: page.file, line: page.parsed.native?.line ?? 1 };
  const outcome = 'its text is published without its components';
  if (reason === undefined) return [];
  if (reason === null) return [tooCostly(at, "This page's code", outcome)];
  return [{ code: 'mdx', ...at, message: `This page cannot be rendered, so ${outcome}: ${reason}` }];
}

/** A plugin's page may show the content of the author's. */
function withoutNotes(rendered: Rendered): Rendered {
  const shell = [...rendered.shell].map(
    ([file, bytes]) => [file, file.endsWith('.html') ? Buffer.from(withoutFailures(bytes.toString())) : bytes] as const,
  );
  return { ...rendered, shell: new Map(shell), frame: (id) => withoutFailures(rendered.frame(id)) };
}

function summarize(reason: string): string {
  return reason
    .split('\n')
    .filter((line) => line.trim() && !/^(Build failed with|\[plugin)/.test(line))
    .slice(0, 2)
    .join(' ')
    .replace(/^Error: /, '')
    .slice(0, 300);
}
