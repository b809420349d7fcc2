// What the configuration and the theme mean for a site's Vue components.
import type { Setting } from '../../interpreter/setting.ts';
import type { Repository } from '../../repository/repository.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { ComponentSupport } from '../existing-site.ts';
import { findConfigScript } from '../shared/script-config.ts';
import type { Language } from './locales.ts';
import type { VueSettings } from './vue/settings.ts';

type Get = (...path: string[]) => Setting;

/** An import of anything but a stylesheet or VitePress itself may bring an `enhanceApp`. */
const MAY_REGISTER = /\bapp\b\s*[.)]|\bfrom\s*['"](?!(?:vue|vitepress(?:\/theme[\w-]*)?|[^'"]*\.vue)['"])/;

export function vueSettings(repo: Repository, home: string, get: Get): VueSettings {
  const theme = findConfigScript(repo, joinPath(home, 'theme'), 'index');
  const text = theme === undefined ? '' : (repo.text(theme) ?? '');
  return {
    theme: MAY_REGISTER.test(text) || /\.component\(/.test(text) ? theme : undefined,
    hasPlugins: [get('vite', 'plugins'), get('markdown', 'config')].some(({ kind }) => kind !== 'absent'),
  };
}

/** Vite's aliases are a dictionary, or a list of `find` and `replacement`. Only those that name a path count. */
function aliasesOf(alias: Setting, folder: string): [string, string[]][] {
  const written = alias.peek();
  const pairs: [unknown, Setting][] = Array.isArray(written)
    ? alias.items().map((item) => [item.get('find').peek(), item.get('replacement')])
    : Object.keys(asRecord(written)).map((key) => [key, alias.get(key)]);
  return pairs.flatMap(([find, replacement]) => {
    const path = typeof replacement.peek() === 'string' ? replacement.path(folder) : undefined;
    return typeof find === 'string' && path !== undefined ? [[find, [path]]] : [];
  });
}

export function componentSupport(site: {
  folder: string;
  docs: string;
  languages: Language[];
  get: Get;
}): ComponentSupport {
  const { folder, docs, languages, get } = site;
  const theme = 'theme.ts';
  return {
    framework: 'vue',
    aliases: {
      '/': [docs],
      '@theme/': [joinPath(folder, '.vitepress/theme')],
      ...Object.fromEntries(aliasesOf(get('vite', 'resolve', 'alias'), folder)),
    },
    provided: {
      folder: 'vitepress',
      modules: {
        vitepress: 'index.ts',
        'vitepress/client': 'index.ts',
        'vitepress/theme': theme,
        'vitepress/theme-without-fonts': theme,
        'vitepress/': '',
      },
    },
    refused: {
      [String.raw`\.data\.m?[jt]s$`]:
        'it imports "%s", a data loader, and those are not run. Import a JSON file instead',
    },
    site: ({ base }) => ({
      base: `${base}/`,
      docs,
      cleanUrls: Boolean(get('cleanUrls').peek()),
      languages: languages.map((language) => ({
        folder: language.folder,
        localeIndex: language.prefix || 'root',
        label: language.label,
        lang: asText(language.get('lang').peek()) ?? 'en-US',
        dir: language.dir ?? 'ltr',
        title: language.title ?? 'VitePress',
        description: asText(language.get('description').peek()) ?? 'A VitePress site',
        themeConfig: { ...asRecord(get('themeConfig').peek()), ...asRecord(language.get('themeConfig').peek()) },
      })),
    }),
  };
}
