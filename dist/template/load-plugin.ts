import { appendFileSync, existsSync } from 'node:fs';
import type { StarlightPlugin, StarlightUserConfig } from '@astrojs/starlight/types';
import type { AstroIntegration, AstroIntegrationLogger } from 'astro';
import { FILES, type PluginNotice, type PluginSettings } from './contract.ts';

type Factory = (...values: unknown[]) => StarlightPlugin;
type Sidebar = NonNullable<StarlightUserConfig['sidebar']>;

/** What the hooks of a plugin and of its integrations are given, as far as we look at it. */
interface HookOptions {
  logger?: AstroIntegrationLogger;
  config?: { markdown?: object };
  updateConfig?: (config: { markdown?: object }) => unknown;
  addIntegration?: (integration: AstroIntegration) => void;
}

/** Calls the export of a theme or plugin. The result is what Starlight must load for it. */
export function loadPlugin(settings: PluginSettings, module: Record<string, unknown>): StarlightPlugin[] {
  const factories = Object.keys(module).filter((name) => typeof module[name] === 'function');
  const name = chooseExport(settings, factories);
  if (name === undefined) {
    const wanted = settings.exportName ? `has no export "${settings.exportName}"` : 'needs its export named';
    throw new Error(`"${settings.module}" ${wanted}. It exports: ${factories.join(', ') || 'no function'}.`);
  }
  try {
    return [...placeholdersOf(module), watched(call(module[name] as Factory, settings.arguments), settings.module)];
  } catch (cause) {
    throw new Error(`"${settings.module}" failed: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
}

/** Some plugins need an object of options even if it is empty. */
function call(factory: Factory, values: unknown[]): StarlightPlugin {
  try {
    return factory(...values);
  } catch (error) {
    if (values.length > 0) throw error;
    return factory({});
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

/** A plugin that adds pages exports a group for its user to put in the sidebar, which JSON cannot do. */
function placeholdersOf(module: Record<string, unknown>): StarlightPlugin[] {
  const groups = Object.entries(module).flatMap(([name, value]) =>
    /SidebarGroups?$/.test(name) && typeof value === 'object' ? (value as Sidebar) : [],
  );
  if (groups.length === 0) return [];
  return [
    {
      name: 'docs-action-sidebar-groups',
      hooks: {
        'config:setup': ({ config, updateConfig }) => updateConfig({ sidebar: [...(config.sidebar ?? []), ...groups] }),
      },
    },
  ];
}

/** The same plugin or integration, but noting its warnings and Markdown transforms for the action to show. */
function watched<T extends StarlightPlugin | AstroIntegration>(subject: T, module: string): T {
  const note = (notice: PluginNotice): void => appendFileSync(FILES.notices, `${JSON.stringify(notice)}\n`);
  const say = (message: string): void => note({ module, message });
  const watch = (hook: (options: HookOptions) => unknown) => async (options: HookOptions) => {
    const { logger, config, updateConfig, addIntegration } = options;
    const before = countTransforms(config?.markdown);
    const result = await hook({
      ...options,
      logger: logger && Object.assign(Object.create(logger) as AstroIntegrationLogger, { warn: say, error: say }),
      addIntegration: (integration) => addIntegration?.(watched(integration, module)),
      updateConfig(update) {
        if (countTransforms(update.markdown) > 0) note({ module, transforms: true });
        return updateConfig?.(update.markdown ? { ...update, markdown: runnable(update.markdown) } : update);
      },
    });
    if (countTransforms(config?.markdown) > before) note({ module, transforms: true });
    return result;
  };
  const hooks = Object.entries(subject.hooks ?? {}) as [string, Parameters<typeof watch>[0] | undefined][];
  return { ...subject, hooks: Object.fromEntries(hooks.map(([name, hook]) => [name, hook && watch(hook)])) };
}

/** Astro stops at these options unless the processor that they were written for is installed. */
function runnable(markdown: object): object {
  if (existsSync('node_modules/@astrojs/markdown-remark')) return markdown;
  return Object.fromEntries(Object.entries(markdown).filter(([name]) => !/^(remark|rehype)/.test(name)));
}

function countTransforms(markdown: { processor?: { options?: object } } = {}): number {
  return [markdown, markdown.processor?.options ?? {}]
    .flatMap((options) => Object.entries(options))
    .filter(([name]) => /^(remark|rehype|mdast|hast)Plugins$/.test(name))
    .flatMap(([, list]) => list as unknown[]).length;
}
