import { expect, test } from 'vitest';
import { page } from '../support/plan.ts';

test('a stepper becomes steps', async () => {
  const { html, messages } = await page(
    '{% stepper %}\n{% step %}\nOne\n{% endstep %}\n{% step %}\nTwo\n{% endstep %}\n{% endstepper %}',
  );
  expect([html.includes('da-steps'), html.match(/<li/g)?.length, messages]).toEqual([true, 2, []]);
});

test('keeps redirects', async () => {
  const { site } = await page('# Page', { '.gitbook.yaml': 'root: ./docs/\nredirects:\n  old/one: page.md' });
  expect(site.redirects['old/one/index.html']).toBe(site.addresses['docs/page.md']);
});
