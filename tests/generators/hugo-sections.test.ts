import { expect, test } from 'vitest';
import { plan, textOf } from '../support/plan.ts';

const SITE = {
  'hugo.toml': 'theme = "own"',
  'content/_index.md': '# Home\n\nWelcome.',
  'content/tools/_index.md': '---\ntitle: Tools\nquote: true\n---',
  'content/tools/saw.md': '# Saw\n\nIt cuts.',
  'content/woods/_index.md': '# Woods\n\nMany.',
  'content/woods/oak.md': '# Oak\n\nIt is hard.',
};

const themed = (partial) =>
  plan({
    ...SITE,
    'themes/own/layouts/_default/list.html': '{{ partial "body.html" . }}',
    'themes/own/layouts/partials/body.html': `{{ partial "body" . }}{{ .Content }}${partial}`,
  });

test("a section's page that says nothing lists its pages", async () => {
  const site = await plan(SITE);
  expect(textOf(site.article('tools').appendix)).toBe('SawIt cuts.');
  expect(site.article('woods').appendix).toBe('');
  expect(site.messages).toEqual([]);
});

test.each([
  ['{{ range .Pages }}{{ .Summary }}{{ end }}', ['content/tools/_index.md', 'content/woods/_index.md']],
  ['{{ if .Params.quote }}{{ range .Pages }}{{ .Summary }}{{ end }}{{ end }}', ['content/tools/_index.md']],
  ['{{ range .Pages }}{{ .Title }}{{ end }}', []],
])('the sections in which a template quotes pages are reported: %s', async (partial, files) => {
  const { problems } = await themed(partial);
  expect(problems.map(({ file }) => file)).toEqual(files);
  for (const { message } of problems) expect(message).toContain('themes/own/layouts/partials/body.html');
});
