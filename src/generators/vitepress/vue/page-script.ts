// A page's `<script>` and `<style>` blocks, and the modules that are made of them.
import type { Root } from 'mdast';
import { hash } from '../../../cache/hash.ts';
import type { PageContext } from '../../../markdown/context.ts';
import { stagedPath } from '../../../markdown/mdx/import-paths.ts';
import { SKIP, walk } from '../../../markdown/traversal/walk.ts';
import type { Location } from '../../../report/problem.ts';
import { ENTRY_QUERY, PAGE_ENDING } from '../../../template/islands/vue/contract.ts';
import { parentOf } from '../../../text/paths.ts';
import type { VueSettings } from './settings.ts';

export interface PageScript {
  /** The blocks, as written. */
  source: string;
  /** Its `<style scoped>` blocks, which are not in `source`, since Vue compiles them with each template. */
  scoped: string;
  /** Every word of its scripts, which is a superset of the names that they define. */
  words: Set<string>;
  /** Of the first script. */
  at?: Location;
}

/** A script that is neither `setup` nor a module is a plain one, which the sanitiser removes and reports. */
const BLOCK = /<!--[^]*?-->|<(script|style)\b([^>]*)>([^]*?)<\/\1>/g;

/** Takes the blocks that only Vue reads out of a page. */
export function takeScript(tree: Root, context: PageContext): PageScript {
  const blocks: string[] = [];
  const script: PageScript = { source: '', scoped: '', words: new Set() };
  walk(tree, '*', (node) => {
    if (node.data?.isRead) return SKIP;
    if (node.type !== 'html') return undefined;
    node.value = node.value.replace(BLOCK, (block, name?: string, attributes = '', code = '') => {
      if (!name || (name === 'script' && !/\bsetup\b/.test(attributes) && !/^\s*(import|export)\b/m.test(code)))
        return block;
      if (name === 'style' && /\bscoped\b/.test(attributes)) script.scoped += block;
      else blocks.push(block);
      if (name === 'script') {
        script.at ??= context.locate(node);
        for (const [word] of String(code).matchAll(/[A-Za-z_$][\w$]*/g)) script.words.add(word);
      }
      return block.replace(/[^\n]/g, '');
    });
    return undefined;
  });
  return { ...script, source: blocks.join('\n') };
}

/** The source of the module for one piece of template. The modules that it imports are added to the page's. */
export function templateModule(
  template: string,
  { source, scoped, at }: PageScript,
  { theme }: VueSettings,
  { uses, request }: PageContext,
): string {
  const add = (text: string, ending: string): string => {
    uses.modules.set(hash(text) + ending, text);
    return JSON.stringify(`./${hash(text)}${ending}`);
  };
  if (theme) uses.files.add(theme);
  const load = theme ? `() => import(${JSON.stringify(`/${stagedPath(theme)}${ENTRY_QUERY}`)})` : '';
  const enhance = add(`import { enhancer } from 'vitepress/enhance';\nexport default enhancer(${load});\n`, '.js');
  // The same import means another file in another folder, and Vue wants a script beside the styles.
  const page = `<!-- ${hash(parentOf(request.file))} -->\n${source}\n${at ? '' : '<script>export default {};</script>\n'}`;
  return `<script${/<script[^>]*\blang=["']?ts/.test(source) ? ' lang="ts"' : ''}>
import enhance from ${enhance};
${source ? `import page from ${add(page, PAGE_ENDING)};` : 'const page = undefined;'}
export default { enhance, page };
</script>
<template>${template}</template>
${scoped}`;
}
