import path from 'node:path';
import type { AstroUserConfig } from 'astro';

type VitePlugin = NonNullable<NonNullable<AstroUserConfig['vite']>['plugins']>[number];

const ROUTING = path.resolve('node_modules/@astrojs/starlight/dist/utils/routing/index.js').replaceAll('\\', '/');
const WATCHED_CONTENT = path.resolve('renderer/watched-content.ts').replaceAll('\\', '/');
const RENDER_JOB = path.resolve('renderer/render-job.ts');

/** Starlight works out its routes once, from the pages that it was compiled with. This has it do so again. */
const SET_DOCS = `
export function setDocs(entries) {
  docs.splice(0, Infinity, ...entries.map(normalizeCollectionEntry));
  routes.splice(0, Infinity, ...getRoutes());
  routesById.clear();
  for (const route of routes) routesById.set(route.id, route);
  routesBySlugParam.clear();
  for (const [slug, route] of getParamRouteMapping()) routesBySlugParam.set(slug, route);
}`;

const GIVE_OUT = `
app.compiled = { url: import.meta.url, app, env: buildEnv.env, load: () => import(${JSON.stringify(RENDER_JOB)}) };`;

/** Opens Astro's prerender bundle to jobs that it was not compiled for. */
export function exposeRenderer(): VitePlugin {
  const isTrusted =
    /\/node_modules\/(astro|@astrojs\/[\w-]+)\/|\/(src\/content\.config|renderer\/watched-content)\.ts$/;
  return {
    name: 'docs-action-renderer',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      filter: { id: /^(docs-action:routing|astro:content)$/ },
      handler(id, importer = ''): string | undefined {
        if (id === 'docs-action:routing') return ROUTING;
        const isForeign = path.isAbsolute(importer) && !isTrusted.test(importer) && !importer.endsWith('.html');
        return isForeign && this.environment.name !== 'client' ? WATCHED_CONTENT : undefined;
      },
    },
    transform: {
      filter: { id: /\/(starlight\/dist\/utils\/routing\/index|astro\/dist\/entrypoints\/prerender)\.js$/ },
      handler: (code, id) => ({ code: code + (id.endsWith('prerender.js') ? GIVE_OUT : SET_DOCS), map: null }),
    },
  };
}
