import './watch-vue.ts';
import path from 'node:path';
import vue from '@astrojs/vue';
import type { AstroUserConfig } from 'astro';
import * as compiler from 'vue/compiler-sfc';
import type { VitePlugin } from '../../confine.ts';
import { whyAbsent } from '../resolve.ts';
import { ENTRY_QUERY, PAGE_ENDING } from './contract.ts';

type NodeTransform = NonNullable<compiler.CompilerOptions['nodeTransforms']>[number];

/** Vue's numbers for a directive and a simple expression. */
const [DIRECTIVE, EXPRESSION] = [7, 4];
const INERT = /^(bind|if|else|else-if|for|show|slot|html|text|once|memo|cloak|pre)$/;
const BARE_IMPORT = /^[ \t]*import\s*(["'])(.+?)\1/gm;

/** A template that is compiled for the server loses its handlers, so an element that has any says so itself. */
const noteHandlers: NodeTransform = (node, { ssr }) => {
  if (!ssr || !('tagType' in node) || /^(template|slot)$/.test(node.tag)) return;
  if (!node.props.some(({ type, name }) => type === DIRECTIVE && !INERT.test(name))) return;
  const { loc } = node;
  const expression = (content: string, isStatic: boolean): object => ({ type: EXPRESSION, content, isStatic, loc });
  const [arg, exp] = [expression('data-live', true), expression('_ctx.$noteInteractive()', false)];
  node.props.push({ type: DIRECTIVE, name: 'bind', arg, exp, modifiers: [], loc } as (typeof node.props)[number]);
};

/** Astro leaves a template's `src="./logo.png"` alone. In a page's own templates, the page's links deal with it. */
const assetsOf = (file: string): { transformAssetUrls: boolean } => ({
  transformAssetUrls: !path.relative('.', file).startsWith(`uses${path.sep}`),
});

const ownCompiler: typeof compiler = {
  ...compiler,
  // Vue would look for a teleport's content in its target when it hydrates, and no server has put it there.
  parse: (source, options) => compiler.parse(source.replace(/(?<=<\/?)[Tt]eleport(?=[\s>])/g, 'DaTeleport'), options),
  compileTemplate: (options) => compiler.compileTemplate({ ...options, ...assetsOf(options.filename) }),
  compileScript: (descriptor, options) =>
    compiler.compileScript(descriptor, {
      ...options,
      // With no inline template, a script gives all of its names.
      inlineTemplate: options.inlineTemplate && !descriptor.filename.endsWith(PAGE_ENDING),
      templateOptions: { ...options.templateOptions, ...assetsOf(descriptor.filename) },
    }),
};

const lenientEntry: VitePlugin = {
  name: 'docs-action-entry',
  enforce: 'pre',
  async transform(code, id) {
    if (!id.endsWith(ENTRY_QUERY)) return null;
    const absent = new Set<string>();
    for (const [statement, , specifier = ''] of code.matchAll(BARE_IMPORT))
      if (whyAbsent((await this.resolve(specifier, id))?.id ?? '')) absent.add(statement);
    return code.replace(BARE_IMPORT, (statement) => (absent.has(statement) ? '' : statement));
  },
};

export function configure(): AstroUserConfig {
  const options = { compiler: ownCompiler, template: { compilerOptions: { nodeTransforms: [noteHandlers] } } };
  return { integrations: [vue(options)], vite: { plugins: [lenientEntry] } };
}
