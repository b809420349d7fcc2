// Expressive Code as it is configured inside Astro.
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  createRenderer,
  ExpressiveCodeBlock,
  pluginFramesTexts,
  type AstroExpressiveCodeOptions,
  type ExpressiveCode,
  type ExpressiveCodeConfig,
} from 'astro-expressive-code';
import { toHtml } from 'astro-expressive-code/hast';
import { FILES, type CodeBlock, type CodeOptions, type Settings } from './contract.ts';
import { pasteable } from './copy/plugin.ts';
import { createHighlighter, NO_TIME_LIMIT } from './highlighter.ts';

/** As Starlight, the theme and the user's options together set it up. Absent when highlighting is off. */
let configured: { engine: ExpressiveCode; options: ExpressiveCodeConfig } | undefined;

export const codeOptions: AstroExpressiveCodeOptions = {
  shiki: { transformers: [NO_TIME_LIMIT] },
  async customCreateRenderer(given) {
    // As one of these options, our list of plugins would replace a theme's.
    const options = { ...given, plugins: [...(given.plugins ?? []), pasteable] };
    const renderer = await createRenderer(options);
    configured ??= { engine: renderer.ec, options: options as ExpressiveCodeConfig };
    return renderer;
  },
};

/** These have done their work on the themes, or shape only the stylesheet. */
const SPENT = /^(themes?|customizeTheme|themeCssSelector|getBlockLocale|logger|plugins|customConfigPreprocessors)$/;
const KNOWN_PLUGINS = ['Starlight Plugin', 'astro-expressive-code', pasteable.name];

function holdsCode(value: unknown): boolean {
  return typeof value === 'function' || (typeof value === 'object' && Object.values(value ?? {}).some(holdsCode));
}

function describeOptions(): CodeOptions {
  if (!configured) return { kind: 'off' };
  const { shiki = {}, plugins = [] } = configured.options;
  const options = {
    ...Object.fromEntries(Object.entries(configured.options).filter(([name]) => !SPENT.test(name))),
    shiki: typeof shiki === 'object' && {
      ...shiki,
      transformers: shiki.transformers?.filter((item) => item !== NO_TIME_LIMIT),
    },
  };
  const themes = [...configured.engine.themes];
  if (holdsCode([options, themes]) || plugins.flat().some(({ name }) => !KNOWN_PLUGINS.includes(name)))
    return { kind: 'code' };
  const { translations } = JSON.parse(readFileSync(FILES.settings, 'utf8')) as Settings;
  return {
    kind: 'data',
    options,
    themes,
    texts: Object.keys(translations).map((lang) => [lang, pluginFramesTexts.get(lang)]),
  };
}

/** Tells the action at once, so that it can highlight while Astro compiles. */
export function writeCodeOptions(): void {
  writeFileSync(FILES.codeOptions, JSON.stringify(describeOptions()));
  console.log(FILES.codeOptions);
}

/** Highlights batches until none is left. Processes share the work by renaming a batch to claim it. */
export async function highlightBatches(): Promise<void> {
  const highlight = configured && createHighlighter({ ...configured.options, themes: [...configured.engine.themes] });
  for (const name of readdirSync(FILES.highlight).filter((file) => file.endsWith('.todo'))) {
    const batch = path.join(FILES.highlight, path.basename(name, '.todo'));
    try {
      renameSync(`${batch}.todo`, `${batch}.claimed`);
    } catch {
      continue;
    }
    const blocks = JSON.parse(readFileSync(`${batch}.claimed`, 'utf8')) as CodeBlock[];
    writeFileSync(`${batch}.done`, JSON.stringify((await highlight?.(blocks)) ?? blocks.map(({ key }) => [key, ''])));
  }
}

/** Expressive Code puts its stylesheet and script before a document's first block. This takes them from there. */
export async function writeCodeAssets(): Promise<void> {
  const parentDocument = { positionInDocument: { groupIndex: 0 } };
  const first = await configured?.engine.render(new ExpressiveCodeBlock({ code: '', language: 'txt', parentDocument }));
  writeFileSync(FILES.codeAssets, toHtml(first?.renderedGroupAst.children.slice(0, -1) ?? []));
}
