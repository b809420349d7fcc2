import axe from 'axe-core';
import { expect, test } from 'vitest';
import { paletteOf } from '../../src/plan/brand/palette.ts';
import { visit } from '../support/browser.ts';
import { makeFolder } from '../support/repo.ts';
import { build } from '../support/run.ts';

const FILES = {
  'mkdocs.yml':
    'site_name: W\ncopyright: By <a href="a/">Ann</a>\ntheme: {custom_dir: o, features: [announce.dismiss]}',
  'o/main.html': '{% block announce %}Read <a href="a/">this</a>{% endblock %}',
  'docs/index.md': '# Home\n\nSee [`a`](a.md).',
  'docs/a.md': '# A',
  // The lowest layer in which custom CSS can beat Starlight's colours.
  'own.css': '@layer starlight.base { html:root:root { --sl-color-accent-high: #ffeedd } }',
};

test('a site has its colour below custom CSS, its footer, and an announcement that stays dismissed', async () => {
  const { site } = await build(makeFolder(FILES), ['--accent', 'gold', '--custom-css', 'own.css']);
  const tab = await visit(site, '/a/');
  const shade = (name) =>
    tab.evaluate((property) => getComputedStyle(document.documentElement).getPropertyValue(property), name);
  for (const theme of ['dark', 'light']) {
    await tab.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
    expect(await shade('--sl-color-accent')).toBe(paletteOf('gold')[theme].accent);
    expect(await shade('--sl-color-accent-high')).toMatch(/^#f+e+d+$/);
    await tab.evaluate(axe.source);
    // Starlight's search button shows a shortcut that its label lacks.
    expect(
      await tab.evaluate(async () =>
        (await window.axe.run({ exclude: ['[data-open-modal]'] })).violations.map(({ id, nodes }) => [
          id,
          nodes[0].html,
        ]),
      ),
    ).toEqual([]);
  }
  expect(await tab.getAttribute('.da-footer a', 'href')).toBe('/a/');
  await tab.getByRole('button', { name: 'Dismiss' }).click();
  expect(await tab.isVisible('.da-announcement')).toBe(false);
  await tab.reload();
  expect(await tab.getAttribute('.da-announcement', 'hidden')).toBe('');
});
