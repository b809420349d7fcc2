import { cpSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { GENERATORS } from '../src/generators/index.ts';
import { listFiles } from '../src/system/files.ts';
import { makeFolder, PROJECT, read } from './support/repo.ts';
import { start } from './support/run.ts';

test('the layer check names each kind of import that it forbids', async () => {
  const copy = makeFolder({
    'src/text/upward.ts': "import type { Plan } from '../plan/plan.ts';\nexport type Upward = Plan;",
    'src/plan/plan.ts': "import '../links/a.ts';\nexport interface Plan {}",
    'src/links/a.ts': "import './b.ts';\nimport '../navigation/a.ts';\nimport '../generators/one/index.ts';",
    'src/links/b.ts': "import './a.ts';",
    'src/navigation/a.ts': "import '@actions/core';",
    'src/generators/one/index.ts': "import '../two/index.ts';",
    'src/generators/two/index.ts': '',
    'src/utils/a.ts': "import 'node:fs';",
  });
  cpSync(path.join(PROJECT, '.dependency-cruiser.mjs'), path.join(copy, '.dependency-cruiser.mjs'));
  symlinkSync(path.join(PROJECT, 'node_modules'), path.join(copy, 'node_modules'), 'junction');
  const { code, log } = await start(path.join(PROJECT, 'node_modules/.bin/depcruise'), ['src'], {
    cwd: copy,
    env: { NO_COLOR: '1' },
  }).done;
  expect(code).not.toBe(0);
  expect([...log.matchAll(/error ([\w-]+):/g)].map((match) => match[1]).sort()).toEqual([
    'folder-is-in-a-layer',
    'generators-are-reached-through-the-list',
    'generators-stay-apart',
    'links-imports-only-from-below',
    'no-circle',
    'only-github-imports-the-toolkit',
    'text-imports-only-from-below',
  ]);
});

test('no code outside its folder names a generator', () => {
  // We publish on the one and render with the other.
  const names = GENERATORS.map(({ name }) => name).filter((name) => !/^(GitHub|Starlight)$/.test(name));
  // These hold sentences for users, and the first line of a file format.
  const prose = ['options/table.ts', 'report/problem.ts', 'site/inventory.ts'];
  const naming = listFiles(`${PROJECT}/src`)
    .filter((file) => /\.(ts|astro)$/.test(file) && !file.startsWith('generators/') && !prose.includes(file))
    .filter((file) => {
      const code = read(PROJECT, `src/${file}`).replace(/^\s*(\/\/|\/?\*).*/gm, '');
      return new RegExp(`\\b(${names.join('|')})\\b`, 'i').test(code);
    });
  expect(naming).toEqual([]);
});
