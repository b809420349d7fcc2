import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { FILES } from '../contract.ts';
import type { Compiled } from './compiled.ts';

/** Too large to keep, or native. A page that comes to need one of these ends the renderer, and goes to Astro. */
const LEFT_OUT =
  /^(shiki|@shikijs\/[\w-]+|sharp|satteri|@astrojs\/markdown-\w+|typescript|vite|esbuild|rolldown)(\/|$)|\.node$/;

/** Joins Astro's prerender bundle, and the packages that it imports, into a renderer that needs no toolchain. */
export async function keepRenderer({ url, app, env }: Compiled): Promise<void> {
  const route = app.manifest.routes.find(({ routeData }) => routeData.route === '/[...slug]')?.routeData;
  const head = Object.entries(env.headElements(app.manifest, route)).map(([kind, elements]) => [kind, [...elements]]);
  writeFileSync(
    'renderer/start.ts',
    `import { app } from ${JSON.stringify(fileURLToPath(url))};
     import { serve } from './serve.ts';
     serve(app.compiled, ${JSON.stringify(Object.fromEntries(head))});`,
  );
  await build({
    input: { index: 'renderer/start.ts' },
    platform: 'node',
    logLevel: 'silent',
    resolve: { symlinks: false },
    shimMissingExports: true,
    plugins: [
      {
        name: 'leave-out',
        resolveId: { filter: { id: LEFT_OUT }, handler: () => '\0left-out' },
        load: { filter: { id: /^\0left-out$/ }, handler: () => 'process.exit(1); export {};' },
      },
    ],
    output: { dir: FILES.renderer, entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs', comments: false },
  });
}
