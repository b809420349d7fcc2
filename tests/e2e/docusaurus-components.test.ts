import { existsSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { eventually, PHONE, search, visit } from '../support/browser.ts';
import { makeFolder, PNG, read } from '../support/repo.ts';
import { build } from '../support/run.ts';

const base = '/w';
const FILES = {
  'docusaurus.config.js': `export default {
  title: 'Kiln', tagline: 'Fires porcelain', url: 'https://example.com', baseUrl: '/w/',
  i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },
  customFields: { branches: { current: 'main', '1.0': 'stable' } },
  presets: [['classic', {}]],
  themeConfig: { navbar: { title: 'Kiln', items: [{ to: '/search-me', label: 'Finder' }] } },
};`,
  'versions.json': '["1.0"]',
  'i18n/fr/code.json': '{ "start": { "message": "Commencer avec {name}" } }',
  'static/img/day.png': PNG,
  'static/img/night.png': PNG,
  'static/img/pot.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1z"/></svg>',
  'src/pages/index.tsx': `import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import useBaseUrl from '@docusaurus/useBaseUrl';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import Heading from '@theme/Heading';
import Layout from '@theme/Layout';
import ThemedImage from '@theme/ThemedImage';
const Pot = require('@site/static/img/pot.svg').default;
export default function Home(): JSX.Element {
  const { siteConfig } = useDocusaurusContext();
  return <Layout title="Welcome" description={siteConfig.tagline}><main>
    <Heading as="h1">{siteConfig.tagline}</Heading><Pot id="pot" width={9} />
    <ThemedImage alt="" sources={{ light: useBaseUrl('img/day.png'), dark: useBaseUrl('img/night.png') }} />
    <Link id="start" to="/docs/intro"><Translate id="start" values={{ name: siteConfig.title }}>{'Start with {name}'}</Translate></Link>
  </main></Layout>;
}`,
  'src/pages/search-me.js': `import BrowserOnly from '@docusaurus/BrowserOnly';
import Head from '@docusaurus/Head';
import { useHistory, useLocation } from '@docusaurus/router';
import { useColorMode } from '@docusaurus/theme-common';
import Layout from '@theme/Layout';
export default function Finder() {
  const history = useHistory();
  const { colorMode, setColorMode } = useColorMode();
  return <Layout><Head><meta name="robots" content={'no' + 'index'} /></Head><main>
    <p id="state">{colorMode} {useLocation().search} <BrowserOnly>{() => window.location.pathname}</BrowserOnly></p>
    <button onClick={() => { setColorMode('dark'); history.push({ search: '?tag=2' }); }}>Change</button>
  </main></Layout>;
}`,
  'src/pages/begin.js': `import { Redirect } from '@docusaurus/router';
export default () => <Redirect to="/docs/intro" />;`,
  'src/pages/chart.js': "import draw from 'not-installed';\nexport default () => draw();",
  'src/theme/MDXComponents.js': `import MDXComponents from '@theme-original/MDXComponents';
import { useActiveVersion } from '@docusaurus/plugin-content-docs/client';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
const Branch = () => useDocusaurusContext().siteConfig.customFields.branches[useActiveVersion().name];
export default { ...MDXComponents, Branch };`,
  'versioned_docs/version-1.0/intro.md': '# Intro\n\nOn <Branch />.',
  'docs/intro.mdx': `import CodeBlock from '@theme/CodeBlock';
import Tabs from '@theme/Tabs';
import TabItem from '@theme/TabItem';

# Intro

On <Branch />.

<Tabs>
  {['npm', 'bun'].map((tool) => <TabItem key={tool} value={tool}><CodeBlock language="sh">{tool} add kiln</CodeBlock></TabItem>)}
</Tabs>`,
};

let site, log;
beforeAll(async () => {
  ({ site, log } = await build(makeFolder(FILES), ['--base', base]));
});

test('the home page is a component in our frame, with no script of its own', async () => {
  const tab = await visit(site, '/', { base });
  await tab.waitForLoadState('networkidle');
  expect(await tab.title()).toBe('Welcome | Kiln');
  expect(await tab.getAttribute('meta[name=description]', 'content')).toBe('Fires porcelain');
  expect(await tab.locator('h1').allInnerTexts()).toEqual(['Fires porcelain']);
  const counts = ['main', '#pot path', '.da-copy', '.sidebar'].map((selector) => tab.locator(selector).count());
  expect(await Promise.all(counts)).toEqual([1, 1, 0, 0]);
  expect((await tab.locator('.da-own-page').boundingBox()).width).toBe(tab.viewportSize().width);
  expect(await tab.getAttribute('.da-own-page img:visible', 'src')).toBe('/w/img/day.png');
  expect(tab.requests.filter((url) => /_components.*\.js/.test(url))).toEqual([]);
  expect(await search(tab, 'porcelain')).toEqual(['/w/']);
});

test("it speaks each language, and has the header's links on a phone", async () => {
  const tab = await visit(site, '/fr/', { base, ...PHONE });
  expect(await tab.innerText('main')).toMatch(/^\s*Fires porcelain\s+Commencer avec Kiln\s*$/);
  expect(await tab.getAttribute('#start', 'href')).toBe('/w/fr/docs/intro/');
  expect(await tab.getAttribute('header a:visible:has-text("Finder")', 'href')).toBe('/w/fr/search-me/');
});

test('a page follows the theme and the URL in the browser, and its head may unlist it', async () => {
  const tab = await visit(site, '/search-me/?tag=1', { base });
  await eventually(() => tab.innerText('#state')).toBe('light ?tag=1 /w/search-me/');
  await tab.click('text=Change');
  await eventually(() => tab.innerText('#state')).toBe('dark ?tag=2 /w/search-me/');
  expect(await tab.getAttribute('meta[name=robots]', 'content')).toContain('noindex');
});

test('a page may be a redirect, and one that fails is not published', async () => {
  await (await visit(site, '/begin/', { base })).waitForURL('**/w/docs/intro/');
  expect(existsSync(path.join(site, 'chart'))).toBe(false);
  expect([...new Set(log.match(/\S+:\d+ [\w-]+: .*/g))]).toEqual([
    'src/pages/chart.js:1 component: This page is not published, because it needs the package "not-installed", which is not installed. Add a step before this one that runs "npm install".',
  ]);
});

test('a registered component knows its version, and tabs that code makes switch their highlighted blocks', async () => {
  expect(read(site, 'docs/intro.md')).toContain('On stable.');
  expect(read(site, 'docs/next/intro.md')).toContain('On main.');
  const tab = await visit(site, '/docs/next/intro/', { base });
  // A click does nothing until the component's script has loaded.
  await eventually(async () => {
    await tab.getByRole('tab', { name: 'bun' }).click();
    return tab.innerText('.expressive-code:visible code');
  }).toBe('bun add kiln');
});
