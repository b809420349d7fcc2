import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { StarlightPlugin } from '@astrojs/starlight/types';
import type { PluginSettings, Settings } from './contract.ts';

type Factory = (options?: unknown) => StarlightPlugin;

/** Calls the export of a theme or plugin. */
export function createPlugin(settings: PluginSettings, module: Record<string, unknown>): StarlightPlugin {
  const factories = Object.keys(module).filter((name) => typeof module[name] === 'function');
  const name = chooseExport(settings, factories);
  if (name === undefined) {
    const wanted = settings.exportName ? `has no export "${settings.exportName}"` : 'needs its export named';
    throw new Error(`"${settings.module}" ${wanted}. It exports: ${factories.join(', ') || 'no function'}.`);
  }
  try {
    return (module[name] as Factory)(settings.options);
  } catch (cause) {
    throw new Error(`"${settings.module}" failed: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
}

/** A bare name is what an `import` calls the default export, so any will do. `{ name }` must exist. */
function chooseExport({ module, exportName }: PluginSettings, factories: string[]): string | undefined {
  const written = exportName?.replace(/[{}\s]/g, '');
  if (written && factories.includes(written)) return written;
  if (exportName?.startsWith('{')) return undefined;
  if (factories.includes('default')) return 'default';
  if (written) return undefined;
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');
  return factories.length === 1 ? factories[0] : factories.find((name) => letters(module).includes(letters(name)));
}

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

const WRAPPED = ['MarkdownContent', 'Sidebar', 'PageTitle', 'LanguageSelect', 'SocialIcons'] as const;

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
        // Our tabs replace the sidebar rather than wrap it, so they give way to a theme's.
        const wrapped = WRAPPED.filter((name) => name !== 'Sidebar' || !config.components?.Sidebar);
        const ours = Object.fromEntries(wrapped.map((name) => [name, `./components/${name}.astro`]));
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
