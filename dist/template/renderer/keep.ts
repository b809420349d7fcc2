import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'rolldown';
import { FILES } from '../contract.ts';
import type { Compiled } from './compiled.ts';

/** Too large to keep, or native. Components such as `<Tabs>` and `<Code>` use them. */
const LEFT_OUT =
  /^(shiki|@shikijs\/[\w-]+|sharp|satteri|@astrojs\/markdown-\w+|typescript|vite|esbuild|rolldown)(\/|$)|\.node$/;

/** Leaves such a package in the toolchain, which is then linked in beside the renderer. */
const leaveOut: Plugin = {
  name: 'leave-out',
  resolveId: {
    filter: { id: LEFT_OUT },
    async handler(id, importer) {
      const file = (await this.resolve(id, importer))?.id;
      return file && { id: `./${path.relative('', file).replaceAll(path.sep, '/')}`, external: true };
    },
  },
};

/** Joins Astro's prerender bundle, and the packages that it imports, into a renderer that runs without Vite. */
export async function keepRenderer({ url, app, env }: Compiled): Promise<void> {
  const route = app.manifest.routes.find(({ routeData }) => routeData.route === '/[...slug]')?.routeData;
  const head = Object.entries(env.headElements(app.manifest, route)).map(([kind, elements]) => [kind, [...elements]]);
  writeFileSync(
    'renderer/start.ts',
    `import { app } from ${JSON.stringify(fileURLToPath(url))};
     import { serve } from './serve.ts';
     serve(app.compiled, ${JSON.stringify(Object.fromEntries(head))});`,
  );
  const { output } = await build({
    input: { index: 'renderer/start.ts' },
    platform: 'node',
    logLevel: 'silent',
    resolve: { symlinks: false },
    plugins: [leaveOut],
    makeAbsoluteExternalsRelative: false,
    output: { dir: FILES.renderer, entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs', comments: false },
  });
  const imports = output.flatMap((file) => (file.type === 'chunk' ? [...file.imports, ...file.dynamicImports] : []));
  if (imports.some((id) => id.startsWith('./node_modules/')))
    writeFileSync(path.join(FILES.renderer, FILES.needsToolchain), '');
}
