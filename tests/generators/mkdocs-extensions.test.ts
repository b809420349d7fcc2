import { expect, test } from 'vitest';
import { docs, page, plan, shapeOf } from '../support/plan.ts';

const withExtension = (extension, body) =>
  page(`# T\n\n${body}`, { 'mkdocs.yml': `markdown_extensions:\n- ${extension}` });

test.each([
  ['pymdownx.blocks.admonition: {types: [settings]}', '/// settings | Setup\nOne\n///', 'note(Setup: One)'],
  [
    'pymdownx.blocks.admonition: {types: [{name: hot, class: danger, title: Hot}]}',
    '/// hot\nOne\n///',
    'danger(Hot: One)',
  ],
  ['pymdownx.blocks.details: {types: [{name: more, class: tip}]}', '/// more\nOne\n///', 'details(Tip: One)'],
  ['callouts', 'NOTE: One\ntwo\n\nThree', 'note(Note: One two) Three'],
  ['callouts', 'TIP: **New in 2.**  \nOne', 'tip(New in 2: One)'],
  ['callouts: {strip_period: false}', '> WARNING: **Mind.** One\n>\n> Two', 'caution(Mind.: One Two)'],
  ['callouts', '> NOTE:\n> **One** two', 'note(Note: One two)'],
  ['callouts', '>? EXAMPLE: One', 'details(Example: One)'],
  ['callouts', 'Note: one. NOTE: two', 'Note: one. NOTE: two'],
  ['abbr', 'NOTE: One', 'NOTE: One'],
])('with %s, %j', async (extension, body, shape) => {
  const { html, messages } = await withExtension(extension, body);
  expect(shapeOf(html)).toBe(shape);
  expect(messages).toEqual([]);
});

test('an unknown block keeps its title and content, shows no markers, and is reported once', async () => {
  const { html, messages } = await withExtension(
    'pymdownx.blocks.admonition',
    '//// own | Title\n    size: 2\n\n/// note\nOne\n///\n////\n\n/// list | type=a\nTwo\n///',
  );
  expect(shapeOf(html)).toBe('Title note(Note: One) Two');
  expect(messages).toEqual([
    expect.stringContaining(':3 unsupported: The block "/// own" is not known'),
    expect.stringContaining(':11 unsupported: The block "/// list" is not known'),
  ]);
});

test("an extension's block is reported, and its options are not shown", async () => {
  const { text, messages } = await withExtension('mkdocs-click', '::: mkdocs-click\n    :module: a.cli\n\nAfter');
  expect(text).toBe('After');
  expect(messages).toEqual([expect.stringContaining(':3 unsupported: The extension "mkdocs-click" is not run')]);
});

test('progress bars', async () => {
  const { html, messages } = await withExtension('pymdownx.progressbar', '[=85% "Most"]{: .thin}\n[=1/4] [=1/0]');
  expect([...html.matchAll(/<progress value="(\d+)" max="100">/g)].map(([, value]) => value)).toEqual([
    '85',
    '25',
    '0',
  ]);
  expect(html).toContain('</progress> Most\n');
  expect(messages).toEqual([]);
});

test('an id may have an escaped character', async () => {
  const { headings, messages } = await withExtension('attr_list', '## Six {: #\\6.0}');
  expect(headings).toMatchObject([{ slug: '6.0', text: 'Six' }]);
  expect(messages).toEqual([]);
});

test('a link that an appended snippet defines is no cross-reference', async () => {
  const { urls, messages } = await page('# T\n\n[PEP 8][]', {
    'mkdocs.yml': 'plugins: [autorefs]\nmarkdown_extensions:\n- pymdownx.snippets: {auto_append: [links.txt]}',
    'links.txt': '[PEP 8]: https://peps.example/8',
  });
  expect(urls).toEqual(['https://peps.example/8']);
  expect(messages).toEqual([]);
});

test('beside a leading H1, the title of front matter is the label', async () => {
  const site = await plan({
    'mkdocs.yml': 'site_name: W',
    ...docs({
      'index.md': '# Home',
      'a.md': '---\ntitle: Conduct\n---\n# Our code\n\nText',
      'b.md': '---\ntitle: Bare\n---\n## Part',
    }),
  });
  expect(['a', 'b'].map((id) => site.article(id).page.title)).toEqual(['Our code', 'Bare']);
  expect(site.article('a').html).not.toContain('Our code');
  expect(site.sidebar()).toEqual(expect.arrayContaining(['Conduct', 'Bare']));
});

test.each([
  ['import re\ndef on_page_markdown(markdown, **kwargs):\n    return markdown', ['hook.py:2 content']],
  ['def on_config(config):\n    config["markdown_extensions"].append(Own())', ['hook.py:2 content']],
  ['def on_files(files, config):\n    files.append(File.generated(config, "a.md"))', ['hook.py:2 pages']],
  ['def on_post_build(config):\n    print("done")', []],
])('a hook is reported if it can write text: %j', async (code, expected) => {
  const { problems } = await plan({ 'mkdocs.yml': 'hooks: [hook.py]', 'hook.py': code, 'docs/index.md': '# Home' });
  expect(problems.map(({ file, line, loss = 'content' }) => `${file}:${line} ${loss}`)).toEqual(expected);
});

test('an entry of the navigation for a page that a plugin makes follows from the plugin', async () => {
  const { problems } = await plan({
    'mkdocs.yml': 'nav: [index.md, coverage.md]\nplugins:\n- coverage',
    'docs/index.md': '# Home',
  });
  expect(problems.map(({ follows }) => follows?.line)).toEqual([3, undefined]);
});

test('on a list of posts, a title has its own anchor', async () => {
  const site = await plan({
    'mkdocs.yml': 'plugins: [blog]',
    ...docs({
      'index.md': '# Home',
      'blog/index.md': '# Blog',
      'blog/posts/a.md': '---\ndate: 2020-01-01\n---\n# Saw v1.2\n\nText',
    }),
  });
  const { html, appendix } = site.article('blog');
  expect(html + appendix).toContain('<h2 id="saw-v12">');
});
