import { expect, test } from 'vitest';
import { Store } from '../../src/cache/store.ts';
import { namesFiles } from '../../src/site/names/names-files.ts';
import { readDocument } from '../../src/site/names/read-document.ts';
import { writeIndex } from '../../src/site/names/write-index.ts';
import { searchDocuments } from '../../src/site/search-documents.ts';
import { scopeKey } from '../../src/template/search/format.ts';
import { NameIndex } from '../../src/template/search/name-index.ts';
import { answer } from '../../src/template/search/results.ts';
import { plan } from '../support/plan.ts';

function open(files, loaded = []) {
  const byName = new Map(files.map(([name, text]) => [name.replace(/^names\//, ''), text]));
  const load = async (name) => (loaded.push(byName.get(name)), JSON.parse(byName.get(name)));
  return new NameIndex(JSON.parse(byName.get('index.json'))[scopeKey('en')], load);
}

async function filesOf(pages) {
  const site = await plan(Object.fromEntries(Object.entries(pages).map(([name, text]) => [`docs/${name}`, text])), {
    lang: 'en',
  });
  return namesFiles(site, searchDocuments(site.articles), new Store());
}

const ask = (names, query, text = []) => answer(query, { base: '/w', names, text: async () => text });
const hrefs = async (...question) => (await (await ask(...question)).all(10)).results.map(({ href }) => href);

const PAGES = {
  'index.md': '# Kiln\n\n## Glazing\n\n## Glazing at home\n\nUse porcelain.',
  'craft/glazing.md':
    '# Glazing\n\n## Crème & slip\n\n## `max_heat`\n\n## `kiln.door.open`\n\n## `setFanSpeed()`\n\n## 网络设置',
  'craft/firing.md': '---\nkeywords: [bisque]\n---\n# Firing\n\n## Cooling down',
  'boosted.md': '---\nsearch:\n  boost: 2\n---\n# Safety\n\n## Cooling down',
  'changelog.md': '# Changelog\n\n## Cooling down',
};

test.each([
  ['glazing', '/w/craft/glazing/'],
  ['glaz', '/w/craft/glazing/'],
  ['galzing', '/w/craft/glazing/'],
  ['lgazing', '/w/craft/glazing/'],
  ['glazing at home', '/w/#glazing-at-home'],
  ['creme & slip', `/w/craft/glazing/#${encodeURIComponent('crème--slip')}`],
  ['max_heat', '/w/craft/glazing/#max_heat'],
  ['door.open', '/w/craft/glazing/#kilndooropen'],
  ['fan speed', '/w/craft/glazing/#setfanspeed'],
  ['设置', `/w/craft/glazing/#${encodeURIComponent('网络设置')}`],
  ['置网', undefined],
  ['craft', '/w/craft/'],
  ['bisque', '/w/craft/firing/'],
  ['?!', undefined],
])('"%s" first finds %s', async (query, href) => {
  expect((await hrefs(open(await filesOf(PAGES)), query))[0]).toBe(href);
});

test('a boosted page comes before a guide, and a changelog after it', async () => {
  const { results } = await (await ask(open(await filesOf(PAGES)), 'cooling down')).all(10);
  expect(results.map(({ title }) => title)).toEqual(['Safety', 'Firing', 'Changelog']);
  expect(results[1]).toMatchObject({ section: 'Cooling down', place: ['Craft'] });
});

test('in the text too, a changelog comes after a guide', async () => {
  const match = (url, score) => ({
    score,
    data: async () => ({ url, content: '', excerpt: '', meta: {}, sub_results: [] }),
  });
  const text = [match('/w/changelog/', 9), match('/w/craft/firing/', 1)];
  expect(await hrefs(open(await filesOf(PAGES)), 'porcelain', text)).toEqual(['/w/craft/firing/', '/w/changelog/']);
});

test('a typo in a word of the text is corrected, and a word or its beginning is not', async () => {
  const names = open(await filesOf(PAGES));
  const found = await Promise.all(['use porcleain', 'porcelain', 'porce'].map((query) => names.find(query)));
  expect(found.map(({ corrected }) => corrected)).toEqual(['use porcelain', undefined, undefined]);
});

test('a word that only a merged index has is searched as it was typed', async () => {
  const asked = [];
  const text = async (query) => (asked.push(query), []);
  await (await answer('grazing', { base: '/w', names: open(await filesOf(PAGES)), isMerged: true, text })).all(1);
  expect(asked).toEqual(['grazing', 'glazing']);
});

test('what search leaves out is in no file', async () => {
  const files = await filesOf({
    'index.md':
      '# Kiln\n\n## Shown\n\n<div data-pagefind-ignore>\n\n## Secret\n\n<div>secret</div> secret\n\n</div>\n\nafterwards',
    'quiet.md': '---\npagefind: false\nkeywords: [secret]\n---\n# Secret',
    'unlisted.md': '---\nhead: [{ tag: meta, attrs: { name: robots, content: noindex } }]\n---\n# Secret',
  });
  expect(files.join()).toMatch(/Shown.*afterwards/);
  expect(files.join()).not.toMatch(/secret/i);
});

test.each(['.note', 'main > div.note', 'aside, #n', 'div[title="a > b"]', 'div:not(.a, .b)'])(
  '%s excludes its element',
  (selector) => {
    const html =
      '<p>outside</p><main data-pagefind-body><div id="n" class="x note" title="a > b"><h2 id="a">Gone</h2></div><p>kept</p></main>';
    expect(readDocument(html, [selector])).toMatchObject({ headings: [], words: 'kept' });
  },
);

test('at 5,000 pages, the first results take a few small files', async () => {
  const word = (number) =>
    [...(number * 7919 + 500_000).toString(26)]
      .map((digit) => String.fromCharCode(97 + parseInt(digit, 26)))
      .reverse()
      .join('');
  const pages = Array.from({ length: 5000 }, (_, page) => ({
    scope: scopeKey('en'),
    record: [`/reference/${word(page)}/`, `Using ${word(page)}`, ['Reference'], 1],
    names: [
      [`Using ${word(page)}`, '', 0],
      ...Array.from({ length: 8 }, (_, at) => [
        `Configure ${word((page + at) % 900)} ${word(page + at * 999)}`,
        `configure-part-${at}`,
        3,
      ]),
    ],
    words: Array.from({ length: 10 }, (_, at) => word(page * 10 + at)).join(' '),
  }));
  const files = writeIndex(pages, new Store());
  for (const [query, href] of [
    [`using ${word(4321)}`, `/w/reference/${word(4321)}/`],
    [`usnig ${word(4321)}`, `/w/reference/${word(4321)}/`],
    [pages[4000].names[3][0], `/w/reference/${word(4000)}/#configure-part-2`],
    ['config', expect.stringContaining('#configure')],
  ]) {
    const loaded = [];
    const [first] = await (await ask(open(files, loaded), query)).early(8);
    expect(first.href).toEqual(href);
    expect(loaded.join('').length).toBeLessThan(300_000);
  }
});

test.each([
  [1000, 'The kiln is hot', 'kiln hot'],
  [1000, 'the is', 'the is'],
  [1000, '"when the kiln"', '"when the kiln"'],
  [999, 'the kiln', 'the kiln'],
])('of %i pages, the text is asked for %s as %s', async (length, query, expected) => {
  const pages = Array.from({ length }, (_, page) => ({
    scope: scopeKey('en'),
    record: [`/${page}/`, 'Page', [], 1],
    names: [],
    words: page % 10 === 0 ? 'the is kiln hot when' : 'the is',
  }));
  const asked = [];
  const names = open(writeIndex(pages, new Store()));
  await (await answer(query, { base: '/w', names, text: async (words) => (asked.push(words), []) })).all(8);
  expect(asked).toEqual([expected]);
});
