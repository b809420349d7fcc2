import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { StarlightPlugin } from '@astrojs/starlight/types';
import { FILES, type Settings } from './contract.ts';

export const beforePlugins: StarlightPlugin = {
  name: 'docs-action-first',
  hooks: {
    'config:setup': ({ addRouteMiddleware }) =>
      addRouteMiddleware({ entrypoint: './early-middleware.ts', order: 'pre' }),
  },
};

/** Themes that replace the theme switch call a global that Starlight no longer defines, and would throw. */
export const olderThemes: StarlightPlugin = {
  name: 'docs-action-older-themes',
  hooks: {
    'config:setup'({ config, updateConfig }): void {
      const content = readFileSync('client/theme-provider.js', 'utf8');
      updateConfig({ head: [...(config.head ?? []), { tag: 'script', content }] });
    },
  },
};

/** It runs last, so that a user's label also replaces a plugin's. */
export function translate({ translations }: Settings): StarlightPlugin {
  return {
    name: 'docs-action-labels',
    hooks: { 'i18n:setup': ({ injectTranslations }) => injectTranslations(translations), 'config:setup': () => {} },
  };
}

const WRAPPED = [
  'MarkdownContent',
  'Header',
  'Sidebar',
  'PageTitle',
  'LanguageSelect',
  'SocialIcons',
  'Footer',
  'Banner',
] as const;

/**
 * Puts our components around those in use, after every theme and plugin has had its say. Each of ours
 * imports the one that it wraps as `docs-action:inner/<name>`, so no override is lost.
 */
export function wrapComponents(): StarlightPlugin {
  return {
    name: 'docs-action',
    hooks: {
      'config:setup'({ config, updateConfig, addIntegration }): void {
        const alias = WRAPPED.map((name) => {
          const inner = config.components?.[name] ?? `@astrojs/starlight/components/${name}.astro`;
          return {
            find: `docs-action:inner/${name}`,
            replacement: inner.startsWith('.') ? path.resolve(inner) : inner,
          };
        });
        // Our tabs are laid out for Starlight's own frame, so they give way to a theme's.
        const { Header, Sidebar, PageFrame } = config.components ?? {};
        const hasOwnFrame = Boolean(Header ?? Sidebar ?? PageFrame);
        const wrapped = WRAPPED.filter((name) => !hasOwnFrame || (name !== 'Header' && name !== 'Sidebar'));
        // Only a theme's or a plugin's styles come from a package.
        const { customCss = [] } = config;
        if (customCss.every((file) => file.startsWith('.')))
          updateConfig({ customCss: ['./styles/finish.css', ...customCss] });
        const ours = Object.fromEntries(wrapped.map((name) => [name, `./components/${name}.astro`]));
        if (config.pagefind !== false && !config.components?.Search) ours.Search = './components/Search.astro';
        if (config.sidebar?.length) writeFileSync(FILES.readsPages, '');
        // With no sidebar at all, Starlight would make one of its own.
        updateConfig({ components: { ...config.components, ...ours }, sidebar: config.sidebar ?? [] });
        addIntegration({
          name: 'docs-action-components',
          hooks: { 'astro:config:setup': (astro) => void astro.updateConfig({ vite: { resolve: { alias } } }) },
        });
      },
    },
  };
}
