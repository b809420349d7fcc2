import { describe, expect, test } from 'vitest';
import { splitPrefix } from '../../src/text/number-prefix.ts';
import { docs, plan } from '../support/plan.ts';

const front = (yaml) => `---\n${yaml}\n---`;
const site = (files, raw) => plan(docs({ 'index.md': '# Home', ...files }), raw);
const blank = (...names) => Object.fromEntries(names.map((name) => [name, '']));

describe('with no hints', () => {
  test('introductions come first, changelogs last, and numbers in their order', async () => {
    const names = blank(
      'CHANGELOG.md',
      'step10.md',
      'step2.md',
      'zebra.md',
      'getting-started.md',
      'introduction.md',
      'Apple.md',
    );
    expect((await site(names)).sidebar()).toEqual([
      'Home',
      'Introduction',
      'Getting started',
      'Apple',
      'Step2',
      'Step10',
      'Zebra',
      'Changelog',
    ]);
  });

  test.each([
    ['1.vue', 1, 'vue'],
    ['01-intro', 1, 'intro'],
    ['10_end', 10, 'end'],
    ['2. Two words', 2, 'Two words'],
    ['03-2fa', 3, '2fa'],
    ...['0042-x', '1.2', '1.2-notes', '2.x', '2024-01-05-post', '12-25-2024', '3d', '42'].map((name) => [
      name,
      undefined,
      name,
    ]),
  ])('the prefix of %s', (written, order, name) => {
    expect(splitPrefix(written)).toEqual({ order, name });
  });

  test('a prefix orders an entry and leaves its label and URL', async () => {
    const { sidebar, ids } = await site(blank('10-zoo.md', '02-basics/2.react.md', '02-basics/1.vue.md'));
    expect(sidebar()).toEqual(['Home', { Basics: ['Overview', 'Vue', 'React'] }, 'Zoo']);
    expect(Object.values(ids).sort()).toEqual(['', 'basics/react', 'basics/vue', 'zoo']);
  });

  test('a folder is named by its landing page, which is listed once, or else by its name', async () => {
    const files = {
      'a/README.md': '# Alpha',
      'b.md': '# Beta',
      'c/index.md': '# Introduction',
      ...blank('a/x.md', 'b/x.md', 'c/x.md', 'api/x.md', 'api/y.md', 'iOS/x.md', 'iOS/y.md'),
    };
    expect((await site(files)).sidebar()).toEqual([
      'Home',
      { Alpha: ['Overview', 'X'] },
      { API: ['Overview', 'X', 'Y'] },
      { Beta: ['Overview', 'X'] },
      { C: ['Introduction', 'X'] },
      { iOS: ['Overview', 'X', 'Y'] },
    ]);
  });

  test('a folder with no landing page gets one, which links to the folder reach', async () => {
    const { urls } = await site({
      'index.md': '[a](guide/) [b](solo)',
      ...blank('guide/a.md', 'guide/b.md', 'solo/c.md'),
    });
    expect([urls(''), urls('guide')]).toEqual([
      ['/w/guide/', '/w/solo/c/'],
      ['/w/guide/a/', '/w/guide/b/'],
    ]);
  });

  test('a folder of one page is no group, and one of assets does not show', async () => {
    expect((await site({ 'x/only.md': '', 'y/index.md': '# Why', 'img/a.png': '' })).sidebar()).toEqual([
      'Home',
      'Only',
      'Why',
    ]);
  });

  test('previous and next follow the sidebar', async () => {
    const { navigation } = await site({
      'z.md': front('order: 1'),
      'hid.md': front('nav_exclude: true'),
      ...blank('g/a.md', 'g/b.md'),
    });
    expect(navigation('z')).toMatchObject({ prev: { href: '/w/' }, next: { href: '/w/g/', label: 'G' } });
    expect(navigation('g/b')).toMatchObject({ prev: { href: '/w/g/a/' }, next: undefined });
  });
});

describe('front matter', () => {
  test.each(['order: 1', 'sidebar: { order: 1 }', 'sidebar_position: 1.5', 'nav_order: "1"', 'weight: 1'])(
    '%s',
    async (yaml) => {
      expect((await site({ 'a.md': '', 'y.md': front('order: 2'), 'z.md': front(yaml) })).sidebar()).toEqual([
        'Home',
        'Z',
        'Y',
        'A',
      ]);
    },
  );

  test.each(['sidebar: { label: Short }', 'sidebar_label: Short'])('%s', async (yaml) => {
    expect((await site({ 'a.md': front(yaml) })).sidebar()).toEqual(['Home', 'Short']);
  });

  test.each(['sidebar: { hidden: true }', 'nav_exclude: true'])(
    '%s hides a page that is still published',
    async (yaml) => {
      const { sidebar, ids } = await site({ 'a.md': front(yaml) });
      expect([sidebar(), ids['docs/a.md']]).toEqual([['Home'], 'a']);
    },
  );

  test('sidebar.badge', async () => {
    expect((await site({ 'a.md': front('sidebar: { badge: New }') })).navigation('').sidebar[1].badge).toEqual({
      text: 'New',
      variant: 'default',
    });
  });
});

describe('metadata files', () => {
  const folders = blank('a/1.md', 'a/2.md', 'z/1.md', 'z/2.md');

  test.each([
    { 'z/_section.json': '{"label":"Zed","order":1,"collapsed":true}' },
    { 'z/_category_.json': '{"label":"Zed","position":1,"collapsed":true}' },
    { '_metadata.json': '{"items":{"z":{"label":"Zed","order":1,"collapsed":true}}}' },
    { '_metadata.json': '{"z":{"label":"Zed","order":1,"collapsed":true}}' },
  ])('%j', async (files) => {
    expect((await site({ ...folders, ...files })).navigation('').sidebar[1]).toMatchObject({
      label: 'Zed',
      collapsed: true,
    });
  });

  test("autogenerate.directory moves another folder's pages", async () => {
    const files = {
      'ref/_section.json': '{"label":"Reference","autogenerate":{"directory":"z"}}',
      'z/_section.json': '{"autogenerate":{"directory":"z"}}',
    };
    expect((await site({ ...folders, ...files })).sidebar()).toEqual([
      'Home',
      { A: ['Overview', '1', '2'] },
      { Reference: ['Overview', '1', '2'] },
    ]);
  });

  test('front matter comes before .meta.json, and that before _metadata.json', async () => {
    const { sidebar, ids } = await site({
      'a.md': '',
      'b.md': front('sidebar_label: Front'),
      'b.meta.json': '{"label":"Meta","order":1,"slug":"bee"}',
      '_metadata.json': '{"a":{"label":"Listed","order":2},"b":{"order":3}}',
    });
    expect([sidebar(), ids['docs/b.md']]).toEqual([['Home', 'Front', 'Listed'], 'bee']);
  });

  test('that are malformed are named, and the defaults apply', async () => {
    const { sidebar, messages } = await site({
      ...folders,
      'a/_section.json': '{\n"label": oops}',
      'z/_section.json': '{\n\n"order": "first"}',
    });
    expect(sidebar().map((entry) => Object.keys(entry)[0])).toEqual(['0', 'A', 'Z']);
    expect(messages).toEqual([
      'docs/a/_section.json:2 metadata: This file cannot be read: invalid symbol. The defaults apply.',
      'docs/z/_section.json:3 metadata: "order" must be a number. The default applies.',
    ]);
  });
});

describe('a .link file', () => {
  const entries = async (files) => (await site(files)).navigation('').sidebar.slice(1);

  test('makes an entry with an icon', async () => {
    expect(
      await entries({ 'chat-room.link': 'https://chat.example\r\n', 'chat-room.meta.json': '{"open":"new"}' }),
    ).toMatchObject([
      { label: 'Chat room', href: 'https://chat.example', attrs: { 'data-external': '', target: '_blank' } },
    ]);
  });

  test("replaces the target of its page's entry", async () => {
    expect(await entries({ 'api.md': '# The API', 'api.link': 'https://api.example' })).toMatchObject([
      { label: 'The API', href: 'https://api.example' },
    ]);
  });

  test('can be embedded', async () => {
    const { article } = await site({ 'demo.link': 'https://demo.example/?a="b', 'demo.meta.json': '{"open":"embed"}' });
    expect(article('demo').html).toContain(
      '<iframe class="da-embed" src="https://demo.example/?a=&#x22;b" title="Demo"',
    );
  });

  test('must hold a web address', async () => {
    const { sidebar, messages } = await site({ 'x.link': 'javascript:alert(1)' });
    expect([sidebar(), messages]).toEqual([['Home'], [expect.stringMatching(/^docs\/x\.link:1 metadata/)]]);
  });
});

describe('drafts', () => {
  const files = {
    'a.md': front('draft: true'),
    'b.md': front('published: false'),
    'c.md': '',
    'c.meta.json': '{"devOnly":true}',
    'dev/_section.json': '{"devOnly":true}',
    'dev/deep/d.md': '',
    'dev/logo.png': 'x',
  };

  test('are in no output', async () => {
    const { articles, published } = await site(files);
    expect([articles.length, published]).toEqual([1, []]);
  });

  test('are published, and marked, with the drafts input', async () => {
    const { map, published } = await site(files, { drafts: 'true' });
    expect(map.pages.filter(({ hints }) => hints.draft).map(({ id }) => id)).toEqual(['a', 'b', 'c', 'dev/deep/d']);
    expect(published).toEqual(['dev/logo.png']);
  });
});
