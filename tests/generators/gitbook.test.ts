import { expect, test } from 'vitest';
import { page, plan } from '../support/plan.ts';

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

const BOOK = {
  'README.md': '# Home',
  'SUMMARY.md': '# Summary\n\n* [Home](README.md)\n\n## First Steps\n\n* [A](x/a/README.md)\n  * [B](x/b.md)',
  'x/a/README.md': '# A',
  'x/b.md': '# B',
};

test("redirects gitbook.com's URLs, and those of a table with no root", async () => {
  const site = await plan({ ...BOOK, '.gitbook.yaml': 'redirects:\n  old: x/b.md' });
  expect(site.messages).toEqual([]);
  expect(site.redirects).toMatchObject({ 'old/index.html': 'x/b/', 'first-steps/a/b/index.html': 'x/b/' });
});

test('a book.json gives .html URLs', async () => {
  const site = await plan({ ...BOOK, 'book.json': '{ "title": "Gadget" }' });
  expect(site.addresses).toEqual({ 'README.md': '', 'x/a/README.md': 'x/a/', 'x/b.md': 'x/b.html' });
});

test('reads includes, assets, heading anchors and card tables', async () => {
  const table =
    '<table data-view="cards"><thead><tr><th></th><th></th><th data-hidden data-card-target></th></tr></thead>' +
    '<tbody><tr><td><strong>Go</strong></td><td>Now</td><td><a href="index.md">index.md</a></td></tr></tbody></table>';
  const { html, text, urls, messages } = await page(
    `# Page\n\n## Part <a href="#own" id="own"></a>\n\n{% include ".gitbook/includes/n.md" %}\n\n![](<.gitbook/assets/a (1).svg>)\n\n${table}`,
    { 'docs/.gitbook/includes/n.md': '---\ntitle: n\n---\nShared', 'docs/.gitbook/assets/a (1).svg': '<svg/>' },
  );
  expect([text, urls, messages]).toEqual(['Part Shared Go Now', [expect.stringMatching(/^\/w\/.*svg$/), '/w/'], []]);
  expect(html).toMatch(/<h2 id="own">.*da-cards/s);
});
