import { expect, test } from 'vitest';
import { docs, page } from '../support/plan.ts';

test('reads heading ids, links to them and includes', async () => {
  const files = docs({ '_sidebar.md': '- [Page](page.md)', 'a.js': 'run()' });
  const { messages, html, blocks } = await page(
    "# Page\n\n[x](page.md?id=_1-go)\n\n## 1. Go\n\n[a](a.js ':include')",
    files,
  );
  expect(messages).toEqual([]);
  expect(html).toContain('id="_1-go"');
  expect(blocks.map(({ code }) => code)).toEqual(['run()']);
});
