import { readFileSync } from 'node:fs';
import path from 'node:path';
import react from '@astrojs/react';
import type { AstroUserConfig } from 'astro';
import { transformWithOxc } from 'vite';
import type { VitePlugin } from '../../confine.ts';
import { SVG_COMPONENT as SVG } from '../resolve.ts';
import { watchReact } from './watch-react.ts';

watchReact();

/** Vite reads JSX only in files that say so by their ending. */
const jsxInJs: VitePlugin = {
  name: 'docs-action-jsx-in-js',
  enforce: 'pre',
  async transform(code, id) {
    if (!/\.[cm]?js$/.test(id) || !path.relative('.', id).startsWith(`repo${path.sep}`) || !code.includes('<'))
      return null;
    return (await transformWithOxc(code, id, { lang: 'jsx', jsx: { runtime: 'automatic' } })).code;
  },
};

const svgComponents: VitePlugin = {
  name: 'docs-action-svg',
  enforce: 'pre',
  load(id) {
    if (!id.startsWith(SVG)) return null;
    const text = readFileSync(id.slice(SVG.length, -'.js'.length), 'utf8').replace(/<!--[^]*?-->/g, '');
    const [, tag = '', inner = ''] = /<svg\b((?:[^>"']|"[^"]*"|'[^']*')*)>(?:([^]*)<\/svg>)?/.exec(text) ?? [];
    const attributes = [...tag.matchAll(/([\w:-]+)\s*=\s*(["'])(.*?)\2/gs)]
      .filter(([, name]) => name !== 'style')
      .map(([, name, , value]) => [name === 'class' ? 'className' : name, value]);
    return `import { svgComponent } from ${JSON.stringify(path.resolve('react', 'svg.ts'))};
export default svgComponent(${JSON.stringify(Object.fromEntries(attributes))}, ${JSON.stringify(inner)});`;
  },
};

export function configure(): AstroUserConfig {
  return { integrations: [react()], vite: { plugins: [jsxInJs, svgComponents] } };
}
