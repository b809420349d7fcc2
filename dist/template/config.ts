import { readdirSync } from 'node:fs';
import starlight from '@astrojs/starlight';
import type { StarlightUserConfig } from '@astrojs/starlight/types';
import type { AstroIntegration, AstroUserConfig } from 'astro';
import { withAccent } from './accent.ts';
import type { Settings } from './contract.ts';
import { loadPlugin } from './load-plugin.ts';
import { beforePlugins, olderThemes, translate, wrapComponents } from './plugins.ts';

/** `modules` are the imports of `settings.plugins`, in order. Markdoc is installed only for sites that use it. */
export function createConfig(
  settings: Settings,
  modules: Record<string, unknown>[],
  markdoc?: () => AstroIntegration,
): AstroUserConfig {
  const options = settings.starlight as Partial<StarlightUserConfig> as StarlightUserConfig;
  const plugins = settings.plugins.flatMap((plugin, index) => loadPlugin(plugin, modules[index] ?? {}));
  return {
    site: settings.site,
    base: settings.base || '/',
    cacheDir: './.astro/cache',
    // Images are served byte for byte. The optimiser also runs out of memory on large GIFs.
    image: { service: { entrypoint: 'astro/assets/services/noop' } },
    vite: {
      cacheDir: './.astro/vite',
      plugins: [withAccent()],
      // Keeps module paths, and the class names made from them, the same on every machine.
      resolve: { preserveSymlinks: true },
      // An inline value stops the search for a PostCSS file in the folders above.
      css: { postcss: {} },
      // Otherwise every page would carry its own copy of each small script.
      build: { assetsInlineLimit: 0 },
    },
    integrations: [
      // The action writes the sitemap, since Astro sees only the pages that changed.
      { name: '@astrojs/sitemap', hooks: {} },
      ...(markdoc ? [markdoc()] : []),
      withoutIndexing(
        starlight({
          ...options,
          routeMiddleware: ['./middleware.ts', options.routeMiddleware ?? []].flat(),
          customCss: [
            './styles/site.css',
            './styles/navigation.css',
            './styles/features.css',
            ...readdirSync('styles/parts')
              .sort()
              .map((name) => `./styles/parts/${name}`),
            ...(options.customCss ?? []),
          ],
          plugins: [
            ...(plugins.length > 0 ? [beforePlugins, ...plugins, olderThemes] : []),
            wrapComponents(),
            translate(settings),
          ],
        }),
      ),
    ],
  };
}

/** Starlight's last hook only runs Pagefind, which the action does itself, over whole pages. */
function withoutIndexing(integration: AstroIntegration): AstroIntegration {
  return { ...integration, hooks: { ...integration.hooks, 'astro:build:done': () => {} } };
}
