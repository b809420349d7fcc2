import { expect, test } from 'vitest';
import { page } from '../support/plan.ts';

test("the hero's image may be named through an alias of tsconfig.json", async () => {
  const { data, messages } = await page('---\ntitle: T\nhero:\n  image: { file: ~/star.svg }\n---', {
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./art/*"] } } }',
    'art/star.svg': '<svg/>',
  });
  expect(data.hero.image.html).toMatch(/src="\/w\/.*star\.svg"/);
  expect(messages).toEqual([]);
});
