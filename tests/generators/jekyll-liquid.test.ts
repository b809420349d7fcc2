import { execFileSync } from 'node:child_process';
import { afterEach, expect, test, vi } from 'vitest';
import { docs, page, plan, textOf } from '../support/plan.ts';
import { makeFolder } from '../support/repo.ts';

afterEach(() => vi.unstubAllEnvs());

const SITE = docs({
  '_config.yml': 'repository: acme/kit\ncollections:\n  tools: {output: true, sort_by: rank}\n  people: {}',
  '_posts/2024-01-02-first-cut.md': '---\ntags: wood\n---\nA',
  '_posts/2024-03-04-next.md': '---\ntitle: Next\nnote: new\n---\nB',
  '_posts/2024-05-06-unready.md': '---\npublished: false\n---\nC',
  '_tools/axe.md': '---\ntitle: Axe\nrank: 10\n---\nA',
  '_tools/saw.md': '---\ntitle: Saw\nrank: 9\n---\nS',
  '_people/ann.md': '---\ntitle: Ann\n---\nA',
  '_data/shop/hours.yml': 'open: nine',
  '_data/bad.yml': 'a: [',
  '_includes/posts.md': '{{ site.posts | size }}{{ include.unit }}',
  '_plugins/stamp.rb': 'site.config["stamp"] = 1',
  '_parts/outer.md': '{% include_relative _parts/inner.md %}',
  '_parts/inner.md': 'Inner',
});

test.each([
  ['{{ site.github.repository_name }} of {{ site.github.owner_name }}', 'kit of acme'],
  ['{{ page.url }} {{ page.name }}', '/page.html page.md'],
  [
    '{% for p in site.posts %}{{ p.title }}/{{ p.note }}/{{ p.date | date: "%b" }} {% endfor %}',
    'Next/new/Mar First Cut//Jan',
  ],
  ['{{ site.tools | map: "title" | join: "," }} {{ site.people[0].title }}', 'Saw,Axe Ann'],
  ['{{ site.pages | map: "name" | join: "," }} {{ site.tags.wood.size }}', 'index.md,page.md 1'],
  ['{% assign t = site.tools | where: "rank", 10 | first %}{{ t.title }}', 'Axe'],
  ['{% include posts.md %} {{ site.data.shop.hours.open }}', '2 nine'],
  ['{% if jekyll.environment == "production" %}Live{% endif %}{% if page.extra %}No{% endif %}', 'Live'],
  ['---\nnext: Oak\n---\n{% if page.next %}{{ page.next }}{% endif %}', 'Oak'],
  // Jekyll starts every include_relative from the page's folder.
  ['{% include_relative _parts/outer.md %}', 'Inner'],
])('%s', async (source, expected) => {
  expect(await page(source, SITE)).toMatchObject({ text: expected, messages: [] });
});

test('links made in a loop, and by markdownify, lead to their pages', async () => {
  const source =
    '{% for t in site.tools %}[{{ t.title }}]({{ t.url }}) {% endfor %}\n\n<div>{{ "*[a](index.md)*" | markdownify }}</div>';
  const { urls, html, messages } = await page(source, SITE);
  expect(urls).toEqual(['/w/tools/saw.html', '/w/tools/axe.html', '/w/']);
  expect(html).toContain('<em>');
  expect(messages).toEqual([]);
});

test('without "repository", the names come from the remote, or else from the job', async () => {
  vi.stubEnv('GITHUB_REPOSITORY', 'job/named');
  const folder = makeFolder(
    docs({ '_config.yml': 'title: Kit', 'index.md': '# A\n\n{{ site.github.repository_url }}' }),
  );
  const shown = async () => textOf((await plan(folder)).article('').html);
  execFileSync('git', ['init', '-q'], { cwd: folder });
  expect(await shown()).toBe('https://github.com/job/named');
  execFileSync('git', ['remote', 'add', 'origin', 'https://user:word@github.com/from/remote.git'], { cwd: folder });
  expect(await shown()).toBe('https://github.com/from/remote');
});

test.each(['site.github.contributors', 'site.static_files', 'page.excerpt', 'page.next', 'paginator', 'site.stamp'])(
  'a condition on %s shows no branch, and is reported',
  async (name) => {
    const { text, messages } = await page(`A\n\nB\n{% if ${name} %}C{% else %}D{% endif %}`, SITE);
    expect(text).toBe('A B');
    expect(messages).toEqual([expect.stringContaining(`docs/page.md:4 unsupported: The variable "${name}"`)]);
  },
);

test.each([
  ['{% unless site.stamp %}No{% endunless %}', ''],
  ['{% if page.extra %}No{% elsif site.stamp %}No{% else %}No{% endif %}', ''],
  ['{% case site.stamp %}{% when 1 %}No{% else %}No{% endcase %}', ''],
  ['{% for f in site.static_files %}No{% else %}No{% endfor %}', ''],
  ['{% assign now = site.time | date: "%s" %}\n\n{% if now < "9" %}No{% else %}No{% endif %}', ''],
  ['{% capture now %}{{ site.time }}{% endcapture %}{% assign t = now %}{% if t == "" %}No{% endif %}', ''],
  ['{% assign now = site.time %}{% assign now = 1 %}{% if now == 1 %}Yes{% endif %}', 'Yes'],
  ['{% if page.url %}Yes{{ site.time }}{% elsif site.stamp %}No{% endif %}', 'Yes'],
  ['{% case 1 %}{% when 1 %}Ye{{ site.time }}{% when 1 %}s{% endcase %}', 'Yes'],
  ['{% for n in (1..2) %}{% if n == 1 %}{{ site.time }}{% else %}Yes{% endif %}{% endfor %}', 'Yes'],
])('only what an unknown variable would choose is withheld: %s', async (source, expected) => {
  const { text, messages } = await page(`A\n\n${source}`, SITE);
  expect(text).toBe(`A ${expected}`.trim());
  expect(messages).toContainEqual(expect.stringContaining('is set only by Jekyll or a plugin'));
});

test.each([
  ['{% include gone.md %}', 'docs/_includes/gone.md does not exist'],
  ['{{ page.url | shout }}', 'undefined filter: shout'],
  ['{% youtube abc %}', 'tag "youtube" not found'],
  ['{% for a in site.data.bad %}\nx\n{% endfor %}', 'docs/_data/bad.yml cannot be read'],
])('the failure of %s is one problem, with its cause', async (source, cause) => {
  const { messages } = await page(`A\n\nB\n${source}`, SITE);
  expect(messages).toEqual([expect.stringMatching(new RegExp(`^docs/page.md:4 unsupported.*${cause}`))]);
});

test("another language's braces in code are no problem", async () => {
  expect(await page('`${{ secrets.KEY }}`', SITE)).toMatchObject({ text: '${{ secrets.KEY }}', messages: [] });
});

test('post_url finds a post whatever its extension, even across lines', async () => {
  const files = { ...SITE, 'docs/_posts/2024-07-08-late.markdown': '---\n---\nL' };
  expect(await page('[a]({% post_url\n2024-07-08-late %})', files)).toMatchObject({
    urls: ['/w/2024/07/08/late.html'],
    messages: [],
  });
});
