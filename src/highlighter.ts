// The thread that highlights code with no toolchain.
import module from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';
import {
  ExpressiveCodeTheme,
  pluginFramesTexts,
  type ExpressiveCodeConfig,
  type ExpressiveCodePlugin,
} from 'expressive-code';
import { addClassName } from 'expressive-code/hast';
import type { CodeBlock, CodeOptions } from './template/contract.ts';
import { pasteable } from './template/copy/plugin.ts';
import { createHighlighter, NO_TIME_LIMIT } from './template/highlighter.ts';

const { options, themes, texts } = workerData as Extract<CodeOptions, { kind: 'data' }>;
const { shiki } = options as ExpressiveCodeConfig;

/** Keeps Starlight's styles for prose off a block. */
const notContent: ExpressiveCodePlugin = {
  name: 'not-content',
  hooks: { postprocessRenderedBlock: ({ renderData }) => addClassName(renderData.blockAst, 'not-content') },
};

for (const [lang, labels] of texts) pluginFramesTexts.overrideTexts(lang, labels);
const highlight = createHighlighter({
  ...options,
  // The constructor would work on their colours a second time.
  themes: themes.map((theme) => Object.setPrototypeOf(theme, ExpressiveCodeTheme.prototype) as ExpressiveCodeTheme),
  shiki: typeof shiki === 'object' && { ...shiki, transformers: [NO_TIME_LIMIT] },
  plugins: [notContent, pasteable],
  logger: { warn: () => {} },
});

parentPort?.on('message', async (blocks: CodeBlock[]) => parentPort?.postMessage(await highlight(blocks)));

// A thread is ended from outside, when it is too late to save its compiled code.
module.flushCompileCache?.();
