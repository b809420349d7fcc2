import { expect, test } from 'vitest';
import { confineOutput } from '../../src/render/islands/confine-output.ts';
import { confineStylesheet } from '../../src/styles/confine.ts';

/** `§` stands for what keeps a selector in the scope, and `HTML` and `BODY` for what takes the place of those. */
const shorten = (css) =>
  css
    .replace(/:where\(\.da-own :not\([^)]*\)\)/g, '§')
    .replaceAll(':where(main:not(main *))', 'HTML')
    .replaceAll(':where(.sl-markdown-content)', 'BODY')
    .replaceAll('\n', '');
const confined = (css) => shorten(confineStylesheet(css, '.da-own', { '.dark': '[data-theme=dark]' }));

test.each([
  ['a, .b > #c { top: 0 !important }', 'a§,.b > #c§{top:0!important}'],
  ['*, ::selection, .a ::before, p:after { top: 0 }', '*§,§::selection,.a §::before,p§:after{top:0}'],
  ['body > header, .a ~ nav { top: 0 }', 'body > header§,.a ~ nav§{top:0}'],
  [':root { --a: 1; --sl-color-bg: red; overflow: hidden }', ':root HTML{--a:1}'],
  ['body { --a: 1; color: red; margin: 0 }', 'body BODY{--a:1}body BODY :where(.da-own-page){color:red}'],
  ['._a_1x2y3_1, ._a_1x2y3_1 p, b[data-v-12ab] { top: 0 }', '._a_1x2y3_1,._a_1x2y3_1 p§,b[data-v-12ab]{top:0}'],
  ['body::before { content: "x" }', ''],
  ["html[data-theme='dark'], :where(:root) { --a: 1 }", "html[data-theme='dark'] HTML,:where(:root) HTML{--a:1}"],
  ['.dark { --a: 1 }', '[data-theme=dark] HTML{--a:1}'],
  [
    'html:not(.dark) .a, .b:is(.dark *) { top: 0 }',
    'html:not([data-theme=dark]) .a§,.b:is([data-theme=dark] *)§{top:0}',
  ],
  ['img.dark, .a:not(.dark) { top: 0 }', 'img.dark§,.a:not(.dark)§{top:0}'],
  [
    '.a { top: 0; > b { top: 1px } .dark & { top: 2px } left: 0 }',
    '.a§{top:0}.a > b§{top:1px}[data-theme=dark] :is(.a)§{top:2px}.a§{left:0}',
  ],
  ['.a, #b { &:hover { @media print { top: 0 } } }', '@media print{:is(.a, #b):hover§{top:0}}'],
  ['html { &.dark .a { top: 0 } }', 'html[data-theme=dark] .a§{top:0}'],
  [
    '@supports (top: 0) { @container (width > 1px) { a { top: 0 } } } b { top: 0 }',
    '@supports (top: 0){@container (width > 1px){a§{top:0}}}b§{top:0}',
  ],
  ['@keyframes spin { from { top: 0 } 50%, to { top: 1px } }', '@keyframes spin{from{top:0}50%, to{top:1px}}'],
  ['@layer b, a; @layer a { p { top: 0 } }', '@layer starlight;@layer b, a;@layer a;@layer a{p§{top:0}}'],
  ['@page { margin: 0 } @view-transition { navigation: auto } @property --sl-color-bg { inherits: false }', ''],
  ['@font-face { font-family: "Segoe UI"; src: url(a.woff) }', ''],
  ['@font-face { font-family: Own; src: url(a.woff) }', '@font-face{font-family:Own;src:url(a.woff)}'],
])('%s', (css, expected) => {
  expect(confined(css)).toBe(expected);
});

test.each([
  '@import url(https://fonts.example.com/a.css);',
  'a { background: url(//example.com/a.png) }',
  'a { --a: URL( "https://example.com/a.png" ) }',
  'a { background: image-set("https://example.com/a.png" 1x) }',
  '@font-face { font-family: Own; src: url(https://example.com/a.woff) }',
])('nothing is loaded from another host by %s', (css) => {
  expect(confined(css)).not.toContain('example.com');
});

test('a <style> that a component renders becomes a confined file, and stays for hydration only', () => {
  const html = '<style>header{top:0}</style><link rel="stylesheet" href="https://example.com/a.css"/>';
  const result = { html, styles: ['/w/_components/a.css'], scripts: [], failures: [] };
  const built = new Map([['a.css', Buffer.from('nav{top:0}')]]);
  const { results, files } = confineOutput([result, { ...result, id: '1' }], built, '/w', {});
  expect([...files.values()].map((bytes) => shorten(String(bytes)))).toEqual(['nav§{top:0}', 'header§{top:0}']);
  expect(results[0].styles).toEqual([...files.keys()].map((name) => `/w/_components/${name}`));
  expect(results[0].html).toMatch(/^<link disabled /);
  expect(results[1].html).toMatch(/^<style media="not all">header\{top:0\}<\/style>/);
});
