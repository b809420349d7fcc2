import { expect, test } from 'vitest';
import { page } from '../support/plan.ts';

const FILES = { 'docs/a.png': 'a', 'docs/Mark.astro': '<svg />' };

test.each([
  ['page.md', '# ![Loaf](a.png) Bread'],
  ['page.md', '# Bread <img src="a.png" width="20">'],
  ['page.mdx', '# <img src="a.png" /> Bread'],
])('%s keeps the image of %j', async (name, heading) => {
  expect(await page(heading, FILES, {}, name)).toMatchObject({ title: 'Bread', urls: ['/w/a.png'] });
});

test("a component in the title's heading stays on the page", async () => {
  const { title, native } = await page(
    'import Mark from "./Mark.astro"\n\n# <Mark /> Bread\n\nText.',
    FILES,
    {},
    'page.mdx',
  );
  expect(title).toBe('Bread');
  expect(native).toContain('<Mark>');
});

test("a Markdoc page keeps the image of its title's heading", async () => {
  const { native } = await page(
    '# ![Loaf](a.png) [Bread](index.md)\n\n{% if true %}a{% /if %}',
    FILES,
    {},
    'page.mdoc',
  );
  expect(native).toMatch(/^!\[Loaf\]\(\/w\/a\.png\)\n\n\{% if/);
});
