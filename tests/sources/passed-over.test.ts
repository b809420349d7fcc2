import { expect, test } from 'vitest';
import { plan } from '../support/plan.ts';

test('a configuration that names a missing folder is reported', async () => {
  const { messages } = await plan({ 'mkdocs.yml': 'site_name: W\ndocs_dir: Manual\n', 'docs/index.md': '# Home' });
  expect(messages).toEqual([
    'mkdocs.yml:2 metadata: The docs folder "Manual" does not exist, so this file is not used. Correct the folder\'s name.',
  ]);
});
