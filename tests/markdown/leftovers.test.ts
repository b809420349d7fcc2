import { expect, test } from 'vitest';
import { page } from '../support/plan.ts';

const GENERATOR = { 'mkdocs.yml': 'site_name: Widget\nhooks: [fill.py]' };

async function found(source, files = {}, name = 'page.md') {
  const { site } = await page(source, files, {}, name);
  return site.problems.map(({ file, line, code, cause }) => `${file}:${line} ${code} ${cause}`);
}

test.each([
  ['{{< figure src="a.png" >}}', '{{< figure >}}'],
  ['{{<note>}}Mind{{</note>}}', '{{< note >}}'],
  ['{{% steps %}}\nOne\n{{% /steps %}}', '{{< steps >}}'],
  ['See [this]({{< ref "a.md" >}}).', '{{< ref >}}'],
  ['{{< card\n  title="*A*"\n>}}', '{{< card >}}'],
  ['```{note}\nMind\n```', '{note}'],
  [':::{tip} Title\nMind\n:::', '{tip}'],
  ['See {py:func}`run`.', '{py:func}'],
  ['(setup)=', '(label)='],
  ['/// note | Title\nMind\n///', '/// note'],
  ["import Chart from './chart.js';", 'import'],
  ['{{ site.tagline }}', '{{ site.tagline }}'],
  ['<div>{{< icon >}}</div>', '{{< icon >}}'],
])('%j is reported in any repository', async (source, cause) => {
  expect(await found(`# Title\n\n${source}`)).toEqual([`docs/page.md:3 unsupported ${cause}`]);
});

test.each([
  ['Version {{ version }} is out.', '{{ version }}'],
  ['[Get it](https://example.com/{{version}}/a.zip)', '{{ version }}'],
  ['Use {% if beta %}this{% endif %}.', '{% if %}'],
  ['/// caption', '/// caption'],
  ['!!! note with no body', '!!! note'],
  ['export const year = 2020;', 'export'],
  ['New <Badge text="beta" />', '<Badge>'],
])('%j is reported only where there is a generator', async (source, cause) => {
  expect(await found(source, GENERATOR)).toEqual([`docs/page.md:1 unsupported ${cause}`]);
  expect(await found(source)).toEqual([]);
});

test.each([
  '`{{< a >}}` and `{{ b }}`',
  '```\n{{< a >}}\n:::{note}\n```',
  '```{r}\nplot(1)\n```',
  '<code>{{ a }}</code> <!-- {{< b >}} -->',
  '<pre>\n{{ a }}\n</pre>',
  '\\{{ a }} and \\{\\{ b }} and &#123;{ c }}, like `{{ a }}`',
  '{% raw %}\n{{ a }}\n\n{{< b >}}\n{% endraw %}',
  '::: v-pre\n{{ a }}\n:::',
  '<span v-pre>{{ a }}</span>',
  '{{</* a */>}}',
  'Set ${{ secrets.TOKEN }} and $x^{{a}}$.',
  'import duties are paid from "abroad" here\nexport PATH=bin',
  'A Vec<Item> for /users/{id}',
])('%j is meant to show', async (source) => {
  expect(await found(source, GENERATOR)).toEqual([]);
});

test('a problem has its own line, after links and code, and in an included file', async () => {
  const files = { ...GENERATOR, 'docs/_part.md': 'One\n\n> Two\n> {{ b }}\n\n{% tag %}' };
  const source = '---\ntitle: T\n---\nhttps://example.com `a\nb`\n{{< a >}}\n\n--8<-- "docs/_part.md"';
  const { site } = await page(source, files);
  expect(site.problems.map(({ file, line }) => `${file}:${line}`)).toEqual([
    'docs/_part.md:4',
    'docs/_part.md:6',
    'docs/page.md:6',
  ]);
});

test('a line that a dialect has reported is not reported again', async () => {
  const { messages } = await page('{% include nav.html %}\n\n<Widget a="1">\n\nIn\n\n</Widget>', GENERATOR);
  expect(messages.map((message) => message.split(' ')[0])).toEqual(['docs/page.md:1', 'docs/page.md:3']);
});

test('MDX is checked, and a string in braces is meant to show', async () => {
  expect(await found("{'{{ a }}'}\n\n/// note | T", GENERATOR, 'page.mdx')).toEqual([
    'docs/page.mdx:3 unsupported /// note',
  ]);
});
