// The process that the action starts. `node run.ts build` renders frames, `node run.ts compile` also keeps the
// renderer, and `node run.ts highlight` only highlights code.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { build, sync, type AstroIntegration, type AstroPrerenderer } from 'astro';
import { confineImports, type VitePlugin } from './confine.ts';
import { FILES, type Failure } from './contract.ts';
import { highlightBatches, writeCodeAssets, writeCodeOptions } from './highlight.ts';
import { buildWithComponents } from './native/compile.ts';
import { NATIVE_CODE } from './native/contract.ts';
import { begin } from './native/progress.ts';
import type { Compiled } from './renderer/compiled.ts';
import { exposeRenderer } from './renderer/expose.ts';
import { keepRenderer } from './renderer/keep.ts';

const mode = process.argv[2];
const culprits = new Map<string, string>();

function idOf(pathname: string): string {
  return decodeURI(pathname).replace(/^\/|\/$/g, '');
}

function describe(thrown: unknown): string {
  const { message = String(thrown), reason, hint } = Object(thrown) as Record<string, string | undefined>;
  return [message || reason, hint].filter(Boolean).join('\n');
}

/** Such a site has no renderer to keep, and Astro must be started again with every page. */
function stopIfPagesAreRead(): void {
  if (mode === 'compile' && existsSync(FILES.readsPages)) process.exit(0);
}

/** Renders only the pages that the job has a frame for, and whatever is not one of the author's pages. */
async function onlyChangedPages(plugins: VitePlugin[]): Promise<AstroIntegration> {
  const { frameOf, job } = await import('./job.ts');
  const natives = new Set(job.entries.filter(({ file }) => file).map(({ id }) => id));
  const filter = (
    prerenderer: AstroPrerenderer & { app?: { compiled: Compiled } },
    base: string,
  ): AstroPrerenderer => ({
    ...prerenderer,
    async setup() {
      stopIfPagesAreRead();
      await prerenderer.setup?.();
    },
    async teardown() {
      stopIfPagesAreRead();
      // A site whose renderer cannot be kept is still built, by Astro each time.
      if (mode === 'compile' && prerenderer.app)
        await keepRenderer(prerenderer.app.compiled).catch(() =>
          rmSync(FILES.renderer, { recursive: true, force: true }),
        );
      await prerenderer.teardown?.();
    },
    async getStaticPaths() {
      const result = await prerenderer.getStaticPaths();
      const all = Array.isArray(result) ? { paths: result } : result;
      const isOurs = ({ route }: (typeof all.paths)[number]): boolean => route.route === '/[...slug]';
      const added = new Set(all.paths.filter((path) => !isOurs(path)).map(({ pathname }) => idOf(pathname)));
      const isWanted = (id: string): boolean => Boolean(frameOf(id)) && !(frameOf(id)?.isGenerated && added.has(id));
      // The author's own page comes before a plugin's, and that before one that we made.
      const paths = all.paths.filter((path) => {
        const id = idOf(path.pathname);
        return isOurs(path) ? isWanted(id) : id === '404' || !isWanted(id);
      });
      return { ...all, paths };
    },
    async render(request, options) {
      const id = frameOf(idOf(new URL(request.url).pathname.slice(base.replace(/\/$/, '').length)))?.entryId;
      if (id === undefined || !natives.has(id)) return prerenderer.render(request, options);
      const end = begin({ page: id });
      try {
        return await prerenderer.render(request, options);
      } catch (error) {
        // Goes on after a page's own code throws, so that one run finds all such pages.
        culprits.set(id, describe(error));
        return { response: new Response(' ') };
      } finally {
        end();
      }
    },
  });
  let base = '';
  return {
    name: 'docs-action-changed-pages',
    hooks: {
      'astro:config:setup': ({ updateConfig }) =>
        void updateConfig({ vite: { plugins: [exposeRenderer(), ...plugins] } }),
      'astro:config:done'({ config }): void {
        base = config.base;
        writeCodeOptions();
      },
      'astro:build:start': ({ setPrerenderer }) => setPrerenderer((prerenderer) => filter(prerenderer, base)),
    },
  };
}

/** The highlighter is ready once the configuration is, so nothing after that needs to run. */
const highlightAndStop: AstroIntegration = {
  name: 'docs-action-highlight',
  hooks: {
    async 'astro:config:done'(): Promise<void> {
      writeCodeOptions();
      await highlightBatches();
      process.exit(0);
    },
  },
};

try {
  if (mode === 'highlight') await sync({ logLevel: 'error', integrations: [highlightAndStop] });
  const buildWith = async (plugins: VitePlugin[]): Promise<void> =>
    build({ logLevel: 'warn', integrations: [await onlyChangedPages(plugins)] });
  await (existsSync(NATIVE_CODE) ? buildWithComponents(buildWith) : buildWith([confineImports()]));
  if (culprits.size > 0) throw new Error([...culprits.values()].join('\n'));
  await writeCodeAssets();
  process.exit(0);
} catch (error) {
  stopIfPagesAreRead();
  const { job } = await import('./job.ts');
  const details = inspect(error, { depth: 5, maxStringLength: null });
  for (const { id, file } of job.entries) if (file && details.includes(file)) culprits.set(id, describe(error));
  writeFileSync(FILES.failure, JSON.stringify({ message: describe(error), culprits: [...culprits] } satisfies Failure));
  process.exit(1);
}
