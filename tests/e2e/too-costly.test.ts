import path from 'node:path';
import { expect, test } from 'vitest';
import { Store } from '../../src/cache/store.ts';
import { createParser } from '../../src/pages/parser-pool.ts';
import { readPages } from '../../src/pages/read-pages.ts';
import { Helpers } from '../../src/system/helpers.ts';
import { docs, inputsOf } from '../support/plan.ts';
import { PROJECT } from '../support/repo.ts';

const doubled = (text, times) =>
  `{% assign x = "${text}" %}{% for i in (1..${times}) %}{% capture x %}{{ x }}{{ x }}{% endcapture %}{% endfor %}`;
const pageWith = (liquid, front = 'title: Kept') =>
  `---\n${front}\n---\nBefore\n\n${liquid}\n\nAfter {{ 1 | plus: 1 }}`;

test('a page that passes the bound loses only what did, and is read again by the next build', async () => {
  const { repo, sources } = inputsOf(
    docs({
      '_config.yml': 'title: Kit',
      'index.md': pageWith('Plain'),
      'large.md': pageWith(`${doubled('word ', 25)}{{ x }}`),
      'memory.md': pageWith('{% for i in (1..999999999) %}a{% endfor %}'),
      // One native call, which nothing within the process can interrupt.
      'native.md': pageWith(`${doubled('a', 20)}{% assign y = x | append: "b" %}{{ x | append: x | remove_last: y }}`),
      'markdown.md': pageWith(`${doubled('*a* ', 21)}{{ x }}`),
    }),
  );
  const helpers = new Helpers();
  const parse = createParser(path.join(PROJECT, 'dist'), helpers);
  const store = new Store();
  const read = (parser) =>
    readPages({ repo, sources, packages: [] }, [], store, parser, async () => ({
      answers: new Map(),
      inventory: [],
      problems: [],
    }));
  const { pages } = await read(parse).finally(() => helpers.stop());
  const outline = ({ title, markdown, problems }) => [
    title,
    markdown.replace(/\s+/g, ' ').trim(),
    ...problems.map(({ code, line }) => `${code} ${line}`),
  ];
  expect(Object.fromEntries([...pages].map(([file, page]) => [file, outline(page)]))).toEqual({
    'docs/index.md': ['Kept', 'Before Plain After 2'],
    'docs/large.md': ['Kept', 'Before After 2', 'too-costly 6'],
    'docs/memory.md': ['Kept', 'Before After 2', 'too-costly 6'],
    'docs/native.md': ['Kept', 'Before After 2', 'too-costly 6'],
    'docs/markdown.md': ['Kept', '', 'too-costly 1'],
  });

  const again = [];
  await read(async (_, requests) => requests.map(({ file }) => (again.push(file), pages.get(file))));
  expect(again.sort()).toEqual(['docs/markdown.md', 'docs/memory.md', 'docs/native.md']);
});
