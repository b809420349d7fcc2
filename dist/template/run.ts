// The process that the action starts: `node run.ts build` renders frames and then highlights code, and
// `node run.ts highlight` only highlights.
import { writeFileSync } from 'node:fs';
import { build, sync, type AstroIntegration, type AstroPrerenderer } from 'astro';
import { FILES, type Failure } from './contract.ts';
import { highlightBatches, writeCodeAssets } from './highlight.ts';

/** Renders only the pages that the job has a frame for, and whatever is not one of the author's pages. */
async function onlyChangedPages(): Promise<AstroIntegration> {
  const { frameOf } = await import('./job.ts');
  const filter = (prerenderer: AstroPrerenderer): AstroPrerenderer => ({
    ...prerenderer,
    async getStaticPaths() {
      const result = await prerenderer.getStaticPaths();
      const all = Array.isArray(result) ? { paths: result } : result;
      const paths = all.paths.filter(
        ({ route, pathname }) => route.route !== '/[...slug]' || frameOf(decodeURI(pathname).replace(/^\/|\/$/g, '')),
      );
      return { ...all, paths };
    },
  });
  return {
    name: 'docs-action-changed-pages',
    hooks: { 'astro:build:start': ({ setPrerenderer }) => setPrerenderer(filter) },
  };
}

/** The highlighter is ready once the configuration is, so nothing after that needs to run. */
const highlightAndStop: AstroIntegration = {
  name: 'docs-action-highlight',
  hooks: {
    async 'astro:config:done'(): Promise<void> {
      await highlightBatches();
      process.exit(0);
    },
  },
};

try {
  if (process.argv[2] === 'highlight') await sync({ logLevel: 'error', integrations: [highlightAndStop] });
  await build({ logLevel: 'warn', integrations: [await onlyChangedPages()] });
  await writeCodeAssets();
  await highlightBatches();
  process.exit(0);
} catch (thrown) {
  const error = (thrown instanceof Error ? thrown : new Error(String(thrown))) as Error & { hint?: string };
  const failure: Failure = { message: [error.message, error.hint].filter(Boolean).join('\n') };
  writeFileSync(FILES.failure, JSON.stringify(failure));
  process.exit(1);
}
