import { expect, test } from 'vitest';
import { plan } from '../support/plan.ts';

test.each([
  [true, '/'],
  [false, ''],
])('keeps URLs and sidebar order with trailingSlash %s', async (slash, end) => {
  const site = await plan({
    'docusaurus.config.js': `export default { trailingSlash: ${slash}, presets: [['classic', { docs: { routeBasePath: 'm', sidebarPath: './sidebars.js' } }]] }`,
    'sidebars.js': "export default { main: ['c', 'b'] }",
    'docs/01-Guide/02-setUp.md': '# A',
    'docs/b.md': '# B',
    'docs/c.md': '---\nslug: /see\n---\n# C',
  });
  expect(site.addresses).toMatchObject({
    'docs/01-Guide/02-setUp.md': `m/Guide/setUp${end}`,
    'docs/c.md': `m/see${end}`,
  });
  expect(site.sidebar('b').filter((label) => ['B', 'C'].includes(label))).toEqual(['C', 'B']);
});
