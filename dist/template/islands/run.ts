// The process that renders a project's own components. It builds one page, which renders every island.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type AstroUserConfig } from 'astro';
import { listChunks } from './chunks.ts';
import { ASSETS, FILES, type IslandJob } from './contract.ts';
import { culpritsOf, reasonOf } from './failures.ts';
import { resolveImports } from './resolve.ts';

const job = JSON.parse(readFileSync(FILES.job, 'utf8')) as IslandJob;
const { configure } = (await import(`./${job.framework}/configure.ts`)) as { configure(): AstroUserConfig };

/** Why each file that does not compile does not. Each gives way to a module that says so when it is used. */
const broken = new Map<string, string>();
const reads = new Set<string>();

for (;;) {
  const own = configure();
  try {
    await build({
      ...own,
      configFile: false,
      logLevel: 'silent',
      base: job.base || '/',
      srcDir: '.',
      cacheDir: './.astro/cache',
      build: { assets: ASSETS },
      image: { service: { entrypoint: 'astro/assets/services/noop' } },
      vite: {
        ...own.vite,
        cacheDir: './.astro/vite',
        plugins: [resolveImports(job, broken, reads), ...(own.vite?.plugins ?? []), listChunks(job)],
        resolve: {
          alias: Object.fromEntries(
            ['island', 'page'].map((name) => [`docs-action:${name}`, path.resolve(job.framework, `${name}.ts`)]),
          ),
        },
        // An inline value stops the search for a PostCSS file in the folders above.
        css: { postcss: {}, preprocessorOptions: { scss: { quietDeps: true } } },
        build: { assetsInlineLimit: 0, rolldownOptions: { shimMissingExports: true } },
      },
    });
    break;
  } catch (error) {
    const culprits = culpritsOf(error).filter(([file]) => !broken.has(file));
    for (const [file, reason] of culprits) broken.set(file, reason);
    if (culprits.length > 0) continue;
    writeFileSync(FILES.failure, reasonOf(error));
    break;
  }
}
writeFileSync(FILES.reads, JSON.stringify([...reads].sort()));
process.exit(0);
