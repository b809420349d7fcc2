import { createCanvas } from '@napi-rs/canvas';
import { wcagContrast } from 'culori';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { paletteOf } from '../../src/plan/brand/palette.ts';
import { predictSettings } from '../../src/plan/predict.ts';
import { inputsOf, mistakesOf, plan } from '../support/plan.ts';

const HOME = { 'docs/index.md': '# Home', 'docs/setup.md': '# Setup' };
const svg = (fill, width = 10) => `<svg viewBox="0 0 ${width} 10"><path fill="${fill}" d="M0 0h9v9z"/></svg>`;
const mkdocs = (yaml, files = {}) => ({ ...HOME, 'mkdocs.yml': `site_name: W\n${yaml}`, ...files });
const docusaurus = (themeConfig, files = {}) => ({
  ...HOME,
  'docusaurus.config.js': `module.exports = { title: 'W', presets: [['classic', { theme: { customCss: './a.css' }, gtag: { trackingID: 'G-AB12' } }]],\nthemeConfig: ${themeConfig} };`,
  ...files,
});
const origin = (files, raw) => /(#\w+) from (\S+)\./.exec(inputsOf(files, raw).accent?.note)?.slice(1).join(' ');
const noticesOf = async (files) => [...(await plan(files)).notices.values()][0];

function png() {
  const canvas = createCanvas(200, 200);
  const pen = canvas.getContext('2d');
  for (const [fillStyle, y, height] of [
    ['#111111', 0, 100],
    ['#cc2200', 100, 50],
    ['#0044cc', 150, 10],
  ])
    Object.assign(pen, { fillStyle }).fillRect(10, y, 180, height);
  return canvas.toBuffer('image/png');
}

describe('the accent', () => {
  it('is at WCAG AA on every ground, whatever the colours', () => {
    const colour = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);
    const property = fc.property(colour, colour, (day, night) => {
      const { light, dark } = paletteOf(day, night);
      const pairs = [
        [light.accent, ['white', 'hsl(224 19% 97%)', 'hsl(224 20% 94%)', light.low]],
        [light.high, ['white', light.low]],
        [light.low, ['hsl(224 10% 10%)', 'hsl(224 10% 23%)', 'hsl(224 7% 36%)']],
        [dark.high, ['hsl(224 10% 10%)', 'hsl(224 14% 16%)', 'hsl(224 10% 23%)', dark.low]],
        [dark.low, ['white', 'hsl(224 6% 77%)']],
      ];
      for (const [one, others] of pairs)
        for (const other of others) expect(wcagContrast(one, other)).toBeGreaterThanOrEqual(4.5);
      expect(wcagContrast(dark.accent, 'hsl(224 14% 16%)')).toBeGreaterThanOrEqual(3);
    });
    fc.assert(property, {
      seed: 21,
      numRuns: 500,
      examples: [
        ['#ffffff', '#000000'],
        ['#ffff00', '#0000ff'],
      ],
    });
  });

  it.each([
    ['#7e56c2 mkdocs.yml', mkdocs('theme: {palette: {primary: deep purple}}')],
    ['#009485 mkdocs.yml', mkdocs('theme: {palette: [{primary: black, accent: teal}]}')],
    ['#aa1100 docs/logo.svg', mkdocs('theme: {palette: {primary: white}}', { 'docs/logo.svg': svg('#a10') })],
    [
      '#aa1100 docs/a.css',
      mkdocs('extra_css: [a.css]', { 'docs/a.css': '\uFEFF:root{--x:#a10;\r\n--md-primary-fg-color:var(--x)}' }),
    ],
    [
      '#008000 a.css',
      docusaurus('{}', { 'a.css': ':root{--ifm-color-primary:green}[data-theme=dark]{--ifm-color-primary:red}' }),
    ],
    [
      '#ff0000 docs/.vitepress/theme/a.css',
      {
        ...HOME,
        'docs/.vitepress/config.js': 'export default {}',
        'docs/.vitepress/theme/a.css': ':root{--vp-c-brand-1:red;/* --vp-c-brand-1:blue; */}',
      },
    ],
    ['#aa1100 docs/docs.json', { ...HOME, 'docs/docs.json': '{"navigation":{},"colors":{"primary":"#a10"}}' }],
    [
      '#aa1100 docs/conf.py',
      {
        ...HOME,
        'docs/conf.py':
          'extensions = ["myst_parser"]\nhtml_theme_options = {"light_css_variables": {"color-brand-primary": "#a10"}}',
      },
    ],
    [
      '#ff0000 assets/css/custom.css',
      { 'hugo.toml': 'title = "W"', 'content/_index.md': '# W', 'assets/css/custom.css': ':root{--primary-hue:0deg}' },
    ],
    [
      '#aa1100 docs/_sass/color_schemes/w.scss',
      {
        ...HOME,
        'docs/_config.yml': 'theme: just-the-docs\ncolor_scheme: w',
        'docs/_sass/color_schemes/w.scss': '$w: #a10;\n$link-color: $w !default;',
      },
    ],
    [
      '#6644ff docs/logo.svg',
      { ...HOME, 'docs/logo.svg': svg('#fe8').replace('</', '<g fill="#fe8"/><g fill="#64f"/></') },
    ],
    ['#cc2200 docs/logo.png', { ...HOME, 'docs/logo.png': png() }],
    ['#cc2200 art/w.png', { ...HOME, 'README.md': '<img src="art/w.png">\n\n# W', 'art/w.png': png() }],
    [undefined, { ...HOME, 'docs/logo.png': png().subarray(0, 90) }],
    [undefined, { ...HOME, 'docs/logo.svg': svg('#333') }],
  ])('is found as %s', (expected, files) => {
    expect(origin(files)).toBe(expected);
  });

  it('gives way to the input, and to custom CSS', async () => {
    const files = { ...HOME, 'docs/logo.svg': svg('red'), 'a.css': ':root{--sl-color-accent:green}' };
    expect((await plan(files, { accent: 'none' })).staged.has('accent.css')).toBe(false);
    expect(inputsOf(files, { custom_css: 'a.css' }).accent).toBeUndefined();
    expect(inputsOf(files, { accent: 'Navy' }).accent).toEqual({ palette: paletteOf('#000080') });
    for (const accent of ['bleu', 'rgb(', 'transparent'])
      expect(mistakesOf(files, { accent })[0]).toContain('is not a colour');
  });

  it('is predicted', async () => {
    const site = await plan({ ...HOME, 'docs/logo.svg': svg('red', 40) });
    expect(site.staged.get('accent.css')).toContain('--sl-color-accent:');
    expect(predictSettings(site)).toEqual({ settings: site.settings, files: site.staged });
  });
});

describe('the header', () => {
  it.each([
    ['a wide logo', { ...HOME, 'docs/logo.svg': svg('red', 40) }, {}, true],
    ['a square one', { ...HOME, 'docs/logo.svg': svg('red') }, {}, false],
    ['one that is lost in the dark', { ...HOME, 'docs/logo.svg': svg('#111', 40) }, {}, false],
    [
      'one with unpainted letters',
      { ...HOME, 'docs/logo.svg': svg('red', 40).replace('</', '<path d="M9 0h9v9z"/></') },
      {},
      false,
    ],
    ['a chosen title', { ...HOME, 'docs/logo.svg': svg('red', 40) }, { title: 'W' }, false],
    [
      'a navbar with no title',
      docusaurus("{ navbar: { logo: { src: 'l.svg' } } }", { 'static/l.svg': svg('red') }),
      {},
      true,
    ],
  ])('decides on the title for %s', async (_, files, raw, expected) => {
    expect(Boolean((await plan(files, raw)).settings.starlight.logo.replacesTitle)).toBe(expected);
  });

  it('has each icon once, and leaves the other links to the footer', async () => {
    const site = await plan(
      mkdocs('extra: {social: [{link: "https://github.com/ann"}, {link: "https://github.com/acme/widget/"}]}'),
    );
    expect(site.settings.starlight.social.map(({ href }) => href)).toEqual(['https://github.com/acme/widget/']);
    expect([...site.notices.values()][0].footer).toContain('<a href="https://github.com/ann">github.com/ann</a>');
  });
});

describe('the footer and the announcement', () => {
  it('resolves links, and says which lead nowhere', async () => {
    const links = "[{ title: 'A <b>', items: [{ label: 'Setup', to: 'docs/setup' }, { label: 'Gone', to: '/gone' }] }]";
    const site = await plan(docusaurus(`{ footer: { links: ${links},\ncopyright: '© Ann' } }`));
    expect([...site.notices.values()][0].footer).toBe(
      '<div class="da-footer-links"><div><strong>A &#x3C;b></strong><ul><li><a href="/w/docs/setup/">Setup</a></li></ul></div></div><div>© Ann</div>',
    );
    expect(site.notes.join()).toMatch(/"\/gone" in the footer/);
    expect(site.notes.join()).toContain('gtag/js?id=G-AB12');
    expect(JSON.stringify(site.settings)).not.toContain('G-AB12');
  });

  it('keeps only words and links', async () => {
    const html =
      '<b onclick="x()" style="color:red">Hi</b><script>x()</script><span hidden>Soon</span> <a href="javascript:x()">a</a> <img src="https://example.com/i.png" alt="b">';
    expect((await noticesOf(mkdocs(`copyright: '${html}'`))).footer).toBe('<div><b>Hi</b> <span>a</span> b</div>');
  });

  it("reads Material's block, with a key that follows its text", async () => {
    const announced = async (text) =>
      (
        await noticesOf(
          mkdocs('theme: {custom_dir: o, features: [announce.dismiss]}', {
            'o/main.html': `{% block announce %}${text}{% endblock %}`,
          }),
        )
      ).announcement;
    const first = await announced(`<a href="{{ 'setup/' | url }}">New</a>`);
    expect(first.html).toBe('<a href="/w/setup/">New</a>');
    expect((await announced('Newer')).key).not.toBe(first.key);
    expect(await announced('{% if x %}Secret{% endif %}')).toBeUndefined();
  });
});
