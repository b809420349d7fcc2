import { expect, test } from 'vitest';
import { docs, page, plan } from '../support/plan.ts';

const conf = (text) => docs({ 'conf.py': `extensions = ["myst_parser"]\n${text}` });
const NAMES = ['a', 'b', 'team-x/c', 'g/a', 'g/d.old'];
const PAGES = docs(Object.fromEntries(['index', ...NAMES].map((name) => [`${name}.md`, `# ${name}`])));
const fence = (head, text, mark = '```') => `${mark}${head}\n${text}\n${mark}`;

test.each([
  ['exclude_patterns = ["team*", "**.old.md"]', ['team-x/c', 'g/d.old'], false],
  ['exclude_patterns = ["**/a.md", "{a,b}.md"]', ['g/a'], false],
  ['exclude_patterns = ["[!ai].md", "g/?.md"]', ['b', 'g/a'], false],
  ['own = ["a.md"]\nexclude_patterns = own + ["b" + ".md"]', ['a', 'b'], false],
  ['exclude_patterns = ["g"]; exclude_patterns.insert(0, "a.md")\nexclude_patterns.remove("g")', ['a'], false],
  ['from shared import *\nexclude_patterns.extend(("a.md",))', ['a', 'b'], false],
  ['include_patterns = ["index.md", "g/**"]', ['a', 'b', 'team-x/c'], false],
  ['templates_path = ["g"]\nhtml_static_path = ["team-x"]', NAMES.slice(2), false],
  ['if x: exclude_patterns = ["a.md"]\nelse:\n  exclude_patterns = ["b.md"]', ['a', 'b'], true],
  ['exclude_patterns = [] if x else ["a.md"]', ['a'], true],
  ['exclude_patterns = [f"team-{x}"]', ['team-x/c'], true],
  ['for n in ["a", "b"]:\n  exclude_patterns.append(n + ".md")', ['a', 'b'], true],
  ['def setup(app):\n  app.config.exclude_patterns += ["a.md"]', ['a'], true],
  ['exclude_patterns = find()', NAMES, true],
  ['include_patterns = find()', NAMES, true],
])('%j withholds %j', async (text, withheld, isReported) => {
  const site = await plan({ ...PAGES, ...conf(text), 'docs/shared.py': 'exclude_patterns = ["b.md"]' });
  expect(NAMES.filter((name) => !(`docs/${name}.md` in site.addresses))).toEqual(withheld);
  expect(site.messages).toEqual(isReported ? [expect.stringMatching(/conf\.py:\d withheld: Python decides/)] : []);
});

test('a file that is no document is published only from a static folder, or when it is used', async () => {
  const names = 'Makefile requirements.txt _templates/a.html _static/a.css _static/b.css_t used.png spare.png logo.png';
  const site = await plan({
    ...conf('html_static_path = ["_static"]\ntemplates_path = ["_templates"]\nhtml_logo = "logo.png"'),
    ...docs({ 'index.md': '![x](used.png)', 'other.mdx': '# O', 'run.ipynb': '{}' }),
    ...docs(Object.fromEntries(names.split(' ').map((name) => [name, 'x']))),
  });
  expect(Object.keys(site.addresses)).toEqual(['docs/index.md']);
  expect(site.published).toEqual(['_assets/docs/logo.png', '_assets/docs/used.png', '_static/a.css']);
  expect(site.messages).toEqual([]);
});

test.each([
  ['{only} html and not (staff or latex)', '', true],
  ['{only} staff', '', false],
  ['{only} staff', 'tags.add("staff")', true],
  ['{only} not staff', 'if x:\n  tags.add("staff")', undefined],
  ['{only} html or staff', 'tags.add(x)', true],
  ['{todo}', '', false],
  ['{todo}', 'todo_include_todos = True', true],
  ['{todo}', 'todo_include_todos = env("X")', undefined],
  ["{ifconfig} stage in ('alpha', 'beta')", 'stage = "beta"', true],
  ["{ifconfig} stage != 'final'", 'stage = "final"', false],
  ['{ifconfig} stage.startswith("b")', 'stage = "beta"', undefined],
  ['{raw} latex', '', false],
])('%s with %j is shown: %s', async (head, text, isShown) => {
  const { html, markdown, description, messages } = await page(`${fence(head, 'INSIDE')}\n\nAfter`, conf(text));
  expect([html, markdown].map((form) => form.includes('INSIDE'))).toEqual([isShown === true, isShown === true]);
  if (!isShown) expect(description ?? '').not.toContain('INSIDE');
  expect(messages).toEqual(isShown === undefined ? [expect.stringContaining('page.md:1 withheld')] : []);
});

test.each([
  'KEPT\n  % SECRET',
  '- KEPT\n  - x\n    % SECRET\n\n> % SECRET',
  `KEPT\n\n${fence(' {TODO}', 'SECRET', ':::')}`,
  fence('{eval-rst}', '.. SECRET\n   SECRET\n\n.. only:: staff\n\n   SECRET\n\n.. automodule:: KEPT'),
  fence('{sidebar}', `KEPT\n% SECRET\n${fence('{todo}', 'SECRET')}`, '````'),
  `${fence('{code-cell}', ':tags: [remove-cell]\nSECRET')}\n\n${fence('{code-cell}', '%KEPT')}`,
  `Code:\n\n    % KEPT`,
])('%j shows only what Sphinx does', async (source) => {
  const { html, markdown, description } = await page(source, conf(''));
  expect(html).toContain('KEPT');
  expect(html + markdown + description).not.toContain('SECRET');
});

test.each([
  ['nosearch:', 'unsearched'],
  ['myst:\n  html_meta:\n    robots: noindex', 'unlisted'],
])('%j makes a page %s', async (yaml, visibility) => {
  expect((await page(`---\n${yaml}\n---\n# T`, conf(''))).page.hints.visibility).toBe(visibility);
});
