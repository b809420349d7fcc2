import { describe, expect, test } from 'vitest';
import { inputsOf, mistakesOf, plan } from '../support/plan.ts';
import { PNG, svg } from '../support/repo.ts';

const DOCS = { 'docs/a.md': '# A' };
const withConfig = (config, files = {}) => [
  { ...DOCS, 'c.json': JSON.stringify(config), ...files },
  { config: 'c.json' },
];

describe('mistakes', () => {
  test('are all listed, each with its input, value and fix', () => {
    const raw = {
      docs: 'dcos',
      readme: 'maybe',
      logo: 'no.png',
      custom_css: 'a.css',
      config: 'c.json',
      theme: 'x',
      theme_options: '[1]',
      site: 'acme.dev',
    };
    expect(mistakesOf({ ...DOCS, 'c.json': '{\n"title": }' }, raw)).toEqual([
      'site: "acme.dev" is not a URL. Use an origin such as "https://docs.example.com".',
      'readme: "maybe" is not allowed. Use one of: auto, true, false.',
      'theme_options: "[1]" is not an object. Use a JSON object, such as {"key": "value"}.',
      'docs: "dcos" does not exist. Name a folder of the repository. Did you mean "docs"?',
      'config: "c.json" is not valid JSON: value expected on line 2. Correct the file.',
      'custom_css: "a.css" is not a .css file in the repository. Give its path from the root.',
      'logo: "no.png" is not an image in the repository. Give its path from the root.',
    ]);
  });

  test.each([
    [{ strict: 'yes' }, 'strict: "yes" is not allowed'],
    [{ docs: '..' }, 'is outside the repository'],
    [{ docs: 'docs/a.md' }, 'is a file'],
    [{ exclude: '*.md' }, 'holds no Markdown pages'],
    [{ readme: 'true' }, 'needs a README.md'],
    [{ base: 'https://acme.dev/x' }, 'is not a plain URL path'],
    [{ base: '/a/../b' }, 'is not a plain URL path'],
    [{ theme: '--registry=x' }, 'is not an npm package'],
    [{ theme: 'x@github:a/b' }, 'is not an npm package'],
    [{ theme: 'x', theme_plugin: 'a; b()' }, 'is not the name of an export'],
    [{ theme_plugin: 'ion' }, 'has no theme'],
    [{ output: '.' }, 'holds the docs themselves'],
    [{ artifact_name: 'a/b' }, 'GitHub refuses'],
  ])('%j', (raw, message) => {
    expect(mistakesOf(DOCS, raw)).toEqual([expect.stringContaining(message)]);
  });

  test('name the bad option of a config', () => {
    expect(
      mistakesOf(...withConfig({ titel: 'x', pagination: 'no', social: { githbu: 'x' }, sidebar: [{ label: 'x' }] })),
    ).toEqual([
      `config: "c.json" has a bad option "social[0].icon". "githbu" is not one of Starlight's icons.`,
      'config: "c.json" has a bad option "sidebar[0]". Expected link, slug, items or autogenerate.',
      'config: "c.json" has a bad option "pagination". Invalid input: expected boolean, received string.',
      'config: "c.json" has an unknown option "titel". Did you mean "title"?',
    ]);
  });
});

test.each([
  ['x', '/x'],
  ['/x', '/x'],
  ['/x/', '/x'],
  ['/', ''],
  ['a/b', '/a/b'],
])('base %s is "%s"', (base, expected) => {
  expect(inputsOf(DOCS, { base }).options.base).toBe(expected);
});

test('a site with a path gives the base', () => {
  expect(inputsOf(DOCS, { site: 'https://acme.dev/docs/' }).options).toMatchObject({
    site: 'https://acme.dev',
    base: '/docs',
  });
});

test('a theme has a scope and a version', () => {
  expect(inputsOf(DOCS, { theme: '@a/b@^1.2', theme_options: '{"x":1}' }).plugins).toEqual([
    { module: '@a/b', version: '^1.2', options: { x: 1 } },
  ]);
});

describe('Starlight options', () => {
  test('merge over ours, and keep the order of an old-style social object', async () => {
    const social = { mastodon: 'https://m.example', discord: 'https://d.example' };
    const { starlight } = (
      await plan(...withConfig({ social, expressiveCode: { frames: { showCopyToClipboardButton: false } } }))
    ).settings;
    expect(starlight.social.map(({ icon }) => icon)).toEqual(['github', 'mastodon', 'discord']);
    expect(starlight.expressiveCode.frames).toMatchObject({
      showCopyToClipboardButton: false,
      extractFileNameFromCode: false,
    });
  });

  test('take paths from the repository', async () => {
    const site = await plan(
      ...withConfig(
        { logo: { src: './art/l.png' }, customCss: ['./art/a.css'] },
        { 'art/l.png': PNG, 'art/a.css': '' },
      ),
    );
    expect(site.settings.starlight).toMatchObject({ customCss: ['./repo/art/a.css'], favicon: '/_assets/art/l.png' });
  });
});

describe('the default logo', () => {
  test.each([
    [['docs/assets/logo.svg', 'logo.svg'], { light: 'docs/assets/logo.svg', dark: 'docs/assets/logo.svg' }],
    [['Icon.PNG'], { light: 'Icon.PNG', dark: 'Icon.PNG' }],
    [['docs/logo-light.svg', 'docs/logo-dark.svg'], { light: 'docs/logo-light.svg', dark: 'docs/logo-dark.svg' }],
    [['docs/catalogo.svg'], undefined],
  ])('among %j', (names, logo) => {
    expect(inputsOf({ ...DOCS, ...Object.fromEntries(names.map((name) => [name, svg('red')])) }).logo).toEqual(logo);
  });
});
