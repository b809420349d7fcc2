import { describe, expect, test } from 'vitest';
import { searchDocuments } from '../../src/site/search-documents.ts';
import { plan, textOf, urlsIn } from '../support/plan.ts';

const FILES = {
  'art/mark.svg': '<svg/>',
  'art/night.svg': '<svg/>',
  'art/logo.svg': '<svg/>',
  'docs/api.md': '# API\n\nEvery call.',
  'docs/guides/fitting.md': '# Fitting',
};
const BADGES =
  '[![CI](https://img.shields.io/ci)](https://ci.test) [![Size](https://size.test/a.svg)](https://size.test)';
const HTML_BADGE = '<a href="https://ci.test"><img alt="CI" src="https://img.shields.io/ci"></a>';
const REST = '\n\n## Use\n\nSee [the API](docs/api.md).\n\n```sh\npump --on\n```\n';

async function home(readme, raw = {}, files = {}) {
  const site = await plan({ ...FILES, 'README.md': readme, ...files }, raw);
  const article = site.article('');
  const { hero } = article.data;
  const whole = [hero?.image?.html, hero?.tagline, article.html].join(' ');
  return { ...article, site, hero, whole };
}

const namesIn = (html = '') => urlsIn(html).flatMap((url) => /(\w+)[^/]*\.svg$/.exec(url)?.[1] ?? []);

describe.each([
  ['Markdown', `![](art/mark.svg)\n\n# Pump\n\n${BADGES}\n\nMoves [water](#use).`, ['mark'], 2],
  ['badges first', `${BADGES}\n\n# Pump\n\n> Moves water.`, [], 2],
  ['badges in the heading', `# Pump ${BADGES}\n\nMoves water.`, [], 2],
  ['badges last', `# Pump\n\nMoves water.\n\n${BADGES}\n\nIt is quiet.`, [], 2],
  ['a quote alone', '# Pump\n\n> Moves water.', [], 0],
  ['a logo in the heading', '# <img src="art/mark.svg" width="40"> Pump\n\nMoves water.', ['mark'], 0],
  ['a logo below the title', '# Pump\n\n![](art/logo.svg)\n\n---\n\nMoves water.', ['logo'], 0],
  ['a long paragraph', `# Pump\n\n${BADGES}\n\nMoves water. It is ${'very '.repeat(40)}quiet.`, [], 2],
  [
    'centred HTML',
    `<div align="center" id="top"><a name="start"></a><a href="https://pump.test"><img id="mark" src="art/mark.svg"></a><h1>Pump</h1><p><b>Moves water.</b><br>${HTML_BADGE}</p><p><a href="docs/api.md">API</a> · <a href="#use">Use</a></p></div>`,
    ['mark'],
    1,
  ],
  [
    'a picture for each theme',
    '<picture><source media="(prefers-color-scheme: dark)" srcset="art/night.svg"><img src="art/mark.svg"></picture>\n<br>\n\n> Moves water.',
    ['mark', 'night'],
    0,
  ],
])('a README that opens with %s', (_, opening, logos, badges) => {
  test('has a hero', async () => {
    const { hero, html, site } = await home(opening + REST);
    expect(textOf(hero.tagline)).toBe('Moves water.');
    expect(namesIn(hero.image?.html)).toEqual(logos);
    expect(/da-hero-badges.*?<\/div>/s.exec(html)?.[0].match(/<img/g).length ?? 0).toBe(badges);
    expect(hero.actions.map(({ link }) => link)).toEqual(['/w/api/', 'https://github.com/acme/widget']);
    expect([site.messages, site.article('').data.template]).toEqual([[], undefined]);
  });

  test('loses no word, link or anchor', async () => {
    const [shown, plain] = [await home(opening + REST), await home(opening + REST, { home: 'plain' })];
    const words = (html) => textOf(html.replaceAll('<', ' <')).split(' ').sort();
    const anchors = (html) => html.match(/ (id|name)="[^"]*"/g).sort();
    expect(plain.hero).toBeUndefined();
    expect(words(shown.whole)).toEqual(words(plain.html));
    expect(urlsIn(shown.whole).sort()).toEqual(urlsIn(plain.html).sort());
    expect(anchors(shown.whole)).toEqual(anchors(plain.html));
    expect(shown.markdown).toBe(plain.markdown);
    expect(textOf(searchDocuments(shown.site.articles).get('index.html'))).toContain('Moves water.');
  });
});

test('a centred heading is a tagline, and keeps its anchor', async () => {
  const { hero } = await home(`# Pump\n\n<h3 align="center">Moves water up hills</h3>${REST}`);
  expect(hero.tagline).toBe('<span id="moves-water-up-hills">Moves water up hills</span>');
});

test.each([
  ['prose', '# Pump\n\nMoves water.'],
  ['an illustration', '# Pump\n\n![The parts](art/mark.svg)\n\nMoves water.'],
  ['a screenshot', '![Screenshot](art/mark.svg)\n\n# Pump\n\nMoves water.'],
  ['a warning', '# Pump\n\n> **Warning** This leaks.'],
  ['an alert', '# Pump\n\n> [!NOTE]\n> This leaks.'],
  ['badges in a section', `# Pump\n\n## Status\n\n${BADGES}`],
])('a README that opens with %s stays as it is', async (_, opening) => {
  const [shown, plain] = [await home(opening + REST), await home(opening + REST, { home: 'plain' })];
  expect([shown.hero, shown.html, shown.appendix]).toEqual([undefined, plain.html, plain.appendix]);
});

test('links in a hero are checked, and its title stays text', async () => {
  const { hero, site } = await home('# a \\<b>\n\n> Moves [water](gone.md).');
  expect(site.problems).toMatchObject([{ code: 'broken-link', line: 3 }]);
  expect(hero.title).toContain('a &#x3C;b>');
});

test('the button prefers a page for beginners', async () => {
  const { hero } = await home('# Pump\n\n> Moves water.', {}, { 'docs/guides/z.md': '# Quick start' });
  expect(hero.actions[0]).toMatchObject({ text: 'Quick start', link: '/w/guides/z/' });
});

test.each([
  ['Acme Pump', '', 'The Acme pump moves water.', 'Acme Pump'],
  ['Acme Pump', 'Acme Pump logo', 'Water, moved.', 'Acme Pump'],
  ['Why', '', 'Water is heavy.', 'widget'],
  ['Installation', '', 'Installation takes a minute.', 'widget'],
])('below a logo, "## %s" is the title only if it names the project', async (heading, alt, text, title) => {
  const { page } = await home(`![${alt}](art/mark.svg)\n\n${BADGES}\n\n## ${heading}\n\n${text}${REST}`);
  expect(page.title).toBe(title);
});

test('a home page that says next to nothing has cards, which name no unlisted page', async () => {
  const files = { 'docs/guides/secret.md': '---\nunlisted: true\n---\n# Secret' };
  const { appendix } = await home('# Pump\n\nWelcome.', {}, files);
  expect(appendix).toContain('da-cards');
  expect([...new Set(urlsIn(appendix))]).toEqual(['/w/api/', '/w/guides/fitting/']);
  expect((await home('# Pump\n\nWelcome.', { home: 'plain' })).appendix).not.toContain('da-cards');
});

test.each([
  ['VuePress 1', 'actionText: Go\nactionLink: /a.html\naltActionText: Code\naltActionLink: https://code.test'],
  [
    'VuePress 2',
    'actions: [{ text: Go, link: /a.html }, { text: Code, link: "https://code.test", type: secondary }, {}]',
  ],
])('`home: true` of %s is a hero with cards and a footer', async (_, actions) => {
  const front = `home: true\nheroText: Pump\nheroImage: /mark.svg\ntagline: Moves <water>\n${actions}\nfeatures: [{ title: Quiet, details: Very. }]\nfooter: MIT`;
  const site = await plan({
    'docs/README.md': `---\n${front}\n---\nText.`,
    'docs/a.md': '# A',
    'docs/.vuepress/config.js': 'module.exports = {}',
    'docs/.vuepress/public/mark.svg': '<svg/>',
  });
  const { data, html } = site.article('');
  expect(data.hero).toMatchObject({
    title: 'Pump',
    tagline: expect.stringContaining('Moves &#x3C;water>'),
    actions: [
      { link: '/w/a.html', variant: 'primary' },
      { link: 'https://code.test', variant: 'secondary' },
    ],
  });
  expect([namesIn(data.hero.image.html), textOf(html.replaceAll('<', ' <')), site.messages]).toEqual([
    ['mark'],
    'Quiet Very. Text. MIT',
    [],
  ]);
});
