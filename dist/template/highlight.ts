import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  createRenderer,
  ExpressiveCode,
  ExpressiveCodeBlock,
  type AstroExpressiveCodeOptions,
  type ExpressiveCodeConfig,
} from 'astro-expressive-code';
import { h, toHtml } from 'astro-expressive-code/hast';
import { FILES, type CodeBlock } from './contract.ts';

/** The highlighter as Starlight, the theme and the user's options together set it up. */
let configured: { highlighter: ExpressiveCode; options: ExpressiveCodeConfig } | undefined;
const highlighters = new Map<string, ExpressiveCode>();

/**
 * Some grammars, such as Vue's, change others once they are loaded, so a block's colours would depend on
 * what else its process had seen. An alias of its own gives each language a Shiki of its own.
 */
function highlighterFor(language: string): ExpressiveCode | undefined {
  if (!configured || configured.options.shiki === false) return configured?.highlighter;
  const { highlighter, options } = configured;
  const shiki = typeof options.shiki === 'object' ? options.shiki : {};
  const own = { ...shiki, langAlias: { ...shiki.langAlias, [`only ${language}`]: 'txt' } };
  if (!highlighters.has(language))
    highlighters.set(
      language,
      new ExpressiveCode({ ...options, shiki: own, themes: [...highlighter.themes], customizeTheme: undefined }),
    );
  return highlighters.get(language);
}

export const codeOptions: AstroExpressiveCodeOptions = {
  shiki: {
    // Shiki gives up on a line after a time, which would make the output depend on the machine's load.
    transformers: [
      {
        preprocess: (_code, options) =>
          void Object.assign(options, { tokenizeTimeLimit: 0, tokenizeMaxLineLength: 2000 }),
      },
    ],
  },
  async customCreateRenderer(options) {
    const renderer = await createRenderer(options);
    configured ??= { highlighter: renderer.ec, options: options as ExpressiveCodeConfig };
    return renderer;
  },
};

/** Highlights batches until none is left. Processes share the work by renaming a batch to claim it. */
export async function highlightBatches(): Promise<void> {
  for (const name of readdirSync(FILES.highlight).filter((file) => file.endsWith('.todo'))) {
    const batch = path.join(FILES.highlight, path.basename(name, '.todo'));
    try {
      renameSync(`${batch}.todo`, `${batch}.claimed`);
    } catch {
      continue;
    }
    const results: [string, string][] = [];
    for (const block of JSON.parse(readFileSync(`${batch}.claimed`, 'utf8')) as CodeBlock[]) {
      // Meta text that was not written for Expressive Code, such as `/(/`, can make it throw.
      results.push([block.key, await render(block).catch(() => render({ ...block, meta: '' }))]);
    }
    writeFileSync(`${batch}.done`, JSON.stringify(results));
  }
}

/** Empty when highlighting is turned off. */
async function render(block: CodeBlock): Promise<string> {
  const highlighter = highlighterFor(block.language);
  if (!highlighter) return '';
  const { renderedGroupAst, styles } = await highlighter.render(untrimmed(block));
  if (styles.size > 0) renderedGroupAst.children.unshift(h('style', [...styles].join('')));
  return toHtml(renderedGroupAst);
}

/** The constructor drops blank first and last lines and trailing spaces. Lines that are inserted stay as they are. */
function untrimmed({ code, language, meta, locale }: CodeBlock): ExpressiveCodeBlock {
  const block = new ExpressiveCodeBlock({ code: '', language, meta, locale });
  if (code !== '') block.insertLines(0, code.split('\n'));
  return block;
}

/** Expressive Code puts its stylesheet and script before a document's first block. This takes them from there. */
export async function writeCodeAssets(): Promise<void> {
  const parentDocument = { positionInDocument: { groupIndex: 0 } };
  const first = await configured?.highlighter.render(
    new ExpressiveCodeBlock({ code: '', language: 'txt', parentDocument }),
  );
  writeFileSync(FILES.codeAssets, toHtml(first?.renderedGroupAst.children.slice(0, -1) ?? []));
}
