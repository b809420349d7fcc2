import { beforeAll, expect, test } from 'vitest';
import { plan, textOf } from '../support/plan.ts';

let site;
beforeAll(async () => {
  const files = {
    'README.md': '',
    'package.json': '{"name":"wid","exports":"./src/index.ts"}',
    'tsconfig.json': '{ "extends": "./base" } // A comment',
    'base.json': '{"compilerOptions":{"paths":{"@/*":["./src/*"]}}}',
    'src/types.ts': '/** One\u2028line. */\r\nexport interface Options { a: string }\r\n',
    'src/index.ts':
      "import type { Options } from '@/types';\nexport type { Options };\n\nexport default function make(options: Options) {}\n",
  };
  site = await plan(files, { api: 'auto' });
});

test('a default export has its own name, at the URL of the export', () => {
  expect(site.article('api/wid/functions/default').page.title).toBe('make()');
  expect(textOf(site.article('api/wid').html)).not.toContain('default');
});

test('an alias is followed', () => {
  expect(site.urls('api/wid/functions/default')).toContain('/w/api/wid/interfaces/options/');
});

test('lines are counted as github.com counts them', () => {
  expect(site.urls('api/wid/interfaces/options')[0]).toMatch(/src\/types\.ts#L2$/);
});
