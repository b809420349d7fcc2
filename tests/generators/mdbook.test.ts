import { expect, test } from 'vitest';
import { plan, shapeOf } from '../support/plan.ts';

const book = (chapter, config = '') =>
  plan({
    'README.md': '# The repository',
    'book.toml': config,
    'src/SUMMARY.md': '- [First](first.md)\n- [Part](part/README.md)\n  - [Deep](part/Deep.md)\n',
    'src/first.md': chapter,
    'src/part/README.md': '# Part',
    'src/part/Deep.md': '# Deep',
  });

test('chapters keep their URLs, the root leads to the first, and redirects apply', async () => {
  const { addresses, redirects, messages } = await book(
    '# First',
    '[output.html.redirect]\n"/part/old.html" = "Deep.html"',
  );
  expect(addresses).toEqual({
    'src/first.md': 'first.html',
    'src/part/README.md': 'part/',
    'src/part/Deep.md': 'part/Deep.html',
  });
  expect(redirects).toMatchObject({
    'index.html': 'first.html',
    'part/old.html': 'part/Deep.html',
    'first/index.html': 'first.html',
  });
  expect(messages).toEqual([]);
});

test('hidden lines do not show', async () => {
  const source =
    '```rust,ignore\n# fn main() {\n#[test]\n## shown\n#\n# }\n```\n\n```python\n~hidden()\n# comment\n```';
  const { article } = await book(source, '[output.html.code.hidelines]\npython = "~"');
  expect(article('first').page.parsed.blocks.map(({ code }) => code)).toEqual(['#[test]\n# shown', '# comment']);
});

test('MathJax delimiters count where they are switched on', async () => {
  const features = async (config) =>
    (await book(String.raw`So \\( a\_1 \\).`, config)).article('first').page.parsed.features;
  expect([await features(''), await features('[output.html]\nmathjax-support = true')]).toEqual([[], ['math']]);
});

test('admonish fences are asides, and other preprocessors are listed', async () => {
  const { article, notes } = await book(
    '# F\n\n```admonish warning title="Mind"\nThe *gap*.\n```',
    '[preprocessor.admonish]\n[preprocessor.own]',
  );
  expect(shapeOf(article('first').html)).toBe('caution(Mind: The gap.)');
  expect(notes.filter((note) => note.startsWith('Not carried'))).toEqual([
    'Not carried over: the preprocessor "own" (book.toml:2).',
  ]);
});

test('the longest path in search.chapter decides what is searched', async () => {
  const site = await book('# First', '[output.html.search.chapter]\npart.enable = false\n"part/Deep.md".enable = true');
  const unsearched = site.map.pages.filter(({ hints }) => hints.visibility === 'unsearched');
  expect(unsearched.map(({ file }) => file)).toEqual(['src/part/README.md']);
});

test('a file is no chapter for being named like one, or in a comment, and an old build is not copied', async () => {
  const site = await plan({
    'book.toml': '[build]\nbuild-dir = "src/out"\n[output.html]\ninput-404 = ""',
    'src/SUMMARY.md': '- [A](a.md)\n- [Draft]()\n<!-- - [B](b.md) -->\n',
    ...Object.fromEntries(
      ['a.md', 'a/README.md', 'b.md', '404.md', 'out/b.html'].map((name) => [`src/${name}`, '# T']),
    ),
  });
  expect([Object.keys(site.addresses), site.published]).toEqual([['src/a.md'], []]);
});
