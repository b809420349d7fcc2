import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readTree } from '../../src/system/files.ts';
import { eventually, search, visit } from '../support/browser.ts';
import { makeCache, makeFolder, PNG, read, write } from '../support/repo.ts';
import { build, runCli } from '../support/run.ts';

const base = '/w';
const FILES = {
  'tsconfig.json': '{ "extends": "not-installed", "compilerOptions": { "paths": { "@ui/*": ["src/*"] } } }',
  '.env': 'KEY=sesame',
  'node_modules/shout/package.json': '{ "name": "shout", "main": "index.js" }',
  'node_modules/shout/index.js': 'exports.__esModule = true; exports.default = (text) => text.toUpperCase();',
  'src/dot.png': PNG,
  'src/_colours.scss': '$edge: rgb(0, 128, 128);',
  'src/counter.module.scss': '@use "colours"; .box { border: 2px solid colours.$edge; }',
  'src/global.css': 'header, pre { display: none } :root { --gap: 7px } button { margin: var(--gap) }',
  'src/Counter.js': `import { useState } from 'react';
import './global.css';
import styles from './counter.module.scss';
import dot from '@ui/dot.png';
export default function Counter({ label, children }) {
  const [count, setCount] = useState(0);
  return <div className={styles.box}><img src={dot} alt="" /><button onClick={() => setCount(count + 1)}>{label(count)}</button>{count > 0 && children}</div>;
}`,
  'src/parts.tsx': `import { useState } from 'react';
import shout from 'shout';
export const Card = ({ title, to, children }: any) => <section><h3 id="made">{shout(title)}</h3><a href={to}>More</a>{children}</section>;
export const Internal = () => null;
export const Throws = () => { throw new Error('No data'); };
export const Unused = () => useState(0)[0];`,
  'src/Needs.jsx': "import pad from 'left-pad';\nexport default () => pad('a');",
  'src/Typo.jsx': 'export default () => <b>{</b>;',
  'src/Peeks.jsx': "import key from '../.env?raw';\nexport default () => key;",
  'docs/index.md': '# Home\n\n[Made](still.mdx#made)',
  'docs/plain.md': '# Plain',
  'docs/live.mdx': `import Counter from '@ui/Counter';

<Counter label={(count) => \`Pressed \${count}\`}>
Now [go home](index.md).

\`\`\`js
let revealed;
\`\`\`
</Counter>`,
  'docs/still.mdx': `import { Card, Internal } from '../src/parts';

Open <Internal>hushhush</Internal> words.

<Card title="porcelain" to="plain.md">Inside</Card>

<Internal>
## Hushhush

![Hushhush](../private/plan.png)
</Internal>`,
  'private/plan.png': PNG,
  'docs/failing.mdx': `import { Card, Throws } from '../src/parts';
import Needs from '../src/Needs';
import Typo from '../src/Typo';
import Peeks from '../src/Peeks';

<Card title="around" to="gone.md">
<Throws>one</Throws>
</Card>

<Needs>two</Needs>

<Typo>three</Typo>

<Peeks>four</Peeks>`,
};

let repo, cache, site, log;
beforeAll(async () => {
  [repo, cache] = [makeFolder(FILES), makeCache()];
  ({ site, log } = await build(repo, ['--base', base], { cache }));
});

const problemsIn = (text) => [...new Set(text.match(/docs\/\S+:\d+ [\w-]+: .*/g))].sort();

test('a component with state works, with its styles, image, function and children', async () => {
  const tab = await visit(site, '/live/', { base });
  // A click does nothing until the component's script has loaded.
  await eventually(async () => {
    await tab.click('text=Pressed');
    return tab.innerText('.da-own');
  }).toMatch(/Pressed [1-9]\d*\s+Now go home\.\s+let revealed/);
  expect(await tab.getAttribute('text=go home', 'href')).toBe('/w/');
  expect(await tab.locator('.da-own .expressive-code').count()).toBe(1);
  const look = (image) => [image.naturalWidth, getComputedStyle(image.parentElement).borderTopColor];
  expect(await tab.locator('.da-own img').evaluate(look)).toEqual([1, 'rgb(0, 128, 128)']);
  expect(await tab.locator('text=Pressed 1').evaluate((button) => getComputedStyle(button).margin)).toBe('7px');
  expect([await tab.isVisible('header.header'), await tab.isVisible('.da-own pre')]).toEqual([true, true]);
});

test('one without ships no script, and its text and links are like any other', async () => {
  const tab = await visit(site, '/still/', { base });
  await tab.waitForLoadState('networkidle');
  expect(tab.requests.filter((url) => /_components.*\.js/.test(url))).toEqual([]);
  expect(await tab.getAttribute('.da-own a', 'href')).toBe('/w/plain/');
  expect(await search(tab, 'porcelain')).toEqual(['/w/still/']);
  expect(read(site, 'still.md')).toContain('PORCELAIN');
});

test('children that a component hides, and secrets, are in no file', () => {
  const leaks = [...readTree(site)].filter(([name, bytes]) => /hushhush|sesame|plan\.png/i.test(name + bytes));
  expect(leaks.map(([name]) => name)).toEqual([]);
});

test('a component that fails costs only itself', () => {
  expect(read(site, 'failing.md').replace(/\s+/g, ' ')).toMatch(/AROUND .*one two three four/);
  const shown = 'component: Only the text inside';
  expect(problemsIn(log)).toEqual([
    `docs/failing.mdx:10 ${shown} <Needs> is shown, because it needs the package "left-pad", which is not installed. Add a step before this one that runs "npm install".`,
    expect.stringContaining(`docs/failing.mdx:12 ${shown} <Typo> is shown, because src/Typo.jsx:1 does not compile`),
    `docs/failing.mdx:14 ${shown} <Peeks> is shown, because it imports "../.env?raw", which is not a file of the repository.`,
    'docs/failing.mdx:6 broken-link: "gone.md" does not exist.',
    `docs/failing.mdx:7 ${shown} <Throws> is shown, because it fails with "No data".`,
  ]);
});

test('an edit to another page compiles nothing, and a changed package does, as a first build would', async () => {
  write(repo, { 'docs/plain.md': '# Plain\n\n## More', 'docs/added.md': '# Added' });
  const edited = await build(repo, ['--base', base], { cache });
  expect(edited.log).not.toContain('Astro renders');
  expect(problemsIn(edited.log)).toEqual(problemsIn(log));
  write(repo, { 'node_modules/shout/index.js': 'module.exports = (text) => `${text}!`;' });
  const changed = await build(repo, ['--base', base], { cache });
  expect(read(changed.site, 'still.md')).toContain('porcelain!');
  // They were compiled in another scratch folder.
  expect(read(changed.site, 'live/index.html')).toBe(read(edited.site, 'live/index.html'));
});

test('a component that never ends is given up, and "check" runs none', async () => {
  const mark = path.join(makeFolder(), 'ran');
  const stuck = makeFolder({
    'docs/Parts.jsx': `process.getBuiltinModule('fs').writeFileSync(${JSON.stringify(mark)}, '');
export const Stuck = () => { for (;;); };
export const Fine = () => 'Rendered';`,
    'docs/index.mdx': "import { Stuck, Fine } from './Parts';\n\n<Stuck>Kept</Stuck>\n\n<Fine />",
  });
  expect((await runCli(['check', stuck])).code).toBe(0);
  expect(existsSync(mark)).toBe(false);
  const built = await build(stuck);
  expect(existsSync(mark)).toBe(true);
  expect(built.log).toContain('docs/index.mdx:3 too-costly: <Stuck> takes too much time');
  expect(read(built.site, 'index.md')).toMatch(/Kept\s+Rendered/);
  expect(readdirSync(built.site)).not.toContain('_components');
});
