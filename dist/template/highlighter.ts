import { ExpressiveCode, ExpressiveCodeBlock, type ExpressiveCodeConfig } from 'expressive-code';
import { h, toHtml } from 'expressive-code/hast';
import { bundledLanguagesInfo } from 'shiki/langs';
import type { CodeBlock } from './contract.ts';

export type Highlighter = (blocks: CodeBlock[]) => Promise<[key: string, html: string][]>;

/** Shiki gives up on a line after a time, which would make the output depend on the machine's load. */
export const NO_TIME_LIMIT = {
  preprocess: (_code: string, options: object): void =>
    void Object.assign(options, { tokenizeTimeLimit: 0, tokenizeMaxLineLength: 2000 }),
};

const GRAMMARS = new Map(
  bundledLanguagesInfo.flatMap(({ id, aliases = [] }) => [id, ...aliases].map((name) => [name, id])),
);

/** The themes of `options` are used as they are. */
export function createHighlighter(options: ExpressiveCodeConfig): Highlighter {
  const engines = new Map<string, ExpressiveCode>();
  const shiki = typeof options.shiki === 'object' ? options.shiki : {};

  /**
   * Some grammars, such as Vue's, change others once they are loaded, so a block's colours would depend on
   * what else its process had seen. An alias of its own gives each grammar a Shiki of its own.
   */
  const engineFor = (written: string): ExpressiveCode => {
    const language = GRAMMARS.get(shiki.langAlias?.[written] ?? written) ?? 'txt';
    const own = options.shiki !== false && { ...shiki, langAlias: { ...shiki.langAlias, [`only ${language}`]: 'txt' } };
    const engine = engines.get(language) ?? new ExpressiveCode({ ...options, shiki: own, customizeTheme: undefined });
    engines.set(language, engine);
    return engine;
  };
  const render = async (block: CodeBlock): Promise<string> => {
    const { renderedGroupAst, styles } = await engineFor(block.language).render(untrimmed(block));
    if (styles.size > 0) renderedGroupAst.children.unshift(h('style', [...styles].join('')));
    return toHtml(renderedGroupAst);
  };
  return async (blocks) => {
    const results: [string, string][] = [];
    // Meta text that was not written for Expressive Code, such as `/(/`, can make it throw.
    for (const block of blocks)
      results.push([block.key, await render(block).catch(() => render({ ...block, meta: '' }))]);
    return results;
  };
}

/** The constructor drops blank first and last lines and trailing spaces. Lines that are inserted stay as they are. */
function untrimmed({ code, language, meta, locale }: CodeBlock): ExpressiveCodeBlock {
  const block = new ExpressiveCodeBlock({ code: '', language, meta, locale });
  if (code !== '') block.insertLines(0, code.split('\n'));
  return block;
}
