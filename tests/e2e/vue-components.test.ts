import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readTree } from '../../src/system/files.ts';
import { eventually, visit } from '../support/browser.ts';
import { textOf } from '../support/plan.ts';
import { makeFolder } from '../support/repo.ts';
import { build } from '../support/run.ts';

const FILES = {
  'docs/.vitepress/config.ts': "export default { title: 'Kiln', themeConfig: { motto: 'Fire it' } }",
  'docs/.vitepress/theme/index.ts': `import DefaultTheme from 'vitepress/theme'
import { defineAsyncComponent, type App } from 'vue'
import Gallery from 'absent-gallery'
import 'absent-gallery/style.css'
import Layout from './Layout.vue'

const globbed = import.meta.glob('./global/*.vue', { eager: true })

export default {
  extends: DefaultTheme,
  Layout,
  async enhanceApp({ app }: { app: App }) {
    app.use(Gallery)
    for (const [file, module] of Object.entries(globbed)) app.component(file.slice(9, -4), module.default)
    app.use({ install: (own) => own.component('Late', defineAsyncComponent(() => import('./Late.vue'))) })
    app.provide('unit', 'kg')
  },
}`,
  'docs/.vitepress/theme/Layout.vue': '<script setup>throw new Error("ran")</script><template>Layout</template>',
  'docs/.vitepress/theme/Late.vue': '<template><i class="late">Late {{ $frontmatter.tag }}</i></template>',
  'docs/.vitepress/theme/global/Panel.vue': `<script setup lang="ts">
import { inject } from 'vue'
defineProps<{ weight: number }>()
const unit = inject('unit')
</script>
<template><section class="panel"><img src="./dot.svg" alt=""><slot name="head" :total="weight + unit" /> <slot /></section></template>
<style scoped lang="scss">$ink: rgb(1, 2, 3); .panel { color: $ink }</style>`,
  'docs/.vitepress/theme/global/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>',
  'docs/parts/Broken.vue': '<script setup>window.scrollTo(0, 0)</script><template><slot /></template>',
  'docs/parts/store.js': "import { reactive } from 'vue'\nexport const store = reactive({ pots: 0 })",
  'docs/parts/Add.vue': `<script setup>import { store } from './store.js'</script>
<template><button id="add" @click="store.pots++">Add</button><Teleport to="body"><p id="far">{{ store.pots }} far</p></Teleport></template>`,
  'docs/parts/Pots.vue': `<script setup>import { store } from './store.js'</script><template><b id="pots">{{ store.pots }}</b></template>`,
  'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "exports": "./index.js" }',
  'node_modules/kit/index.js': `import { h } from 'vue'
import { useData } from 'vitepress'
export const Motto = { setup() { const { site } = useData(); return () => h('q', site.value.title) } }`,
  'docs/posts.data.js': 'export default { load: () => [] }',
  'docs/index.md': `---
tag: glaze
---
# Home

<script setup lang="ts">
import { useData, withBase } from 'vitepress'
import { VPTeamMembers, VPButton } from 'vitepress/theme'
import { Motto } from 'kit'
const { theme, page } = useData()
const rows: string[] = ['clay', 'sand']
const isPublic = false
</script>

{{ theme.motto }} in {{ page.relativePath }}, and <span v-pre>{{ 1 + 1 }}</span>. <Late />

<Panel :weight="3">
<template #head="{ total }">

It weighs **{{ total }}**.

</template>

See [the counter](./counter.md).

</Panel>

<table><tbody><tr v-for="row in rows"><td>{{ row }}</td></tr></tbody></table>

<div v-if="isPublic">

## Secret

A [secret](./secret.txt).

</div>
<div v-else>Nothing yet.</div>

\`\`\`sh-vue
mix {{ rows[0] }}
\`\`\`

<VPTeamMembers :members="[{ name: 'Ann', title: 'Potter', avatar: withBase('/ann.svg') }]" />
<VPButton text="Count" href="/counter" />
<Motto />

<style scoped>td { color: rgb(7, 8, 9) }</style>
`,
  'docs/secret.txt': 'secret',
  'docs/public/ann.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'docs/counter.md': `# Counter

<script setup>
import { onMounted, ref } from 'vue'
import { useData } from 'vitepress'
import Add from './parts/Add.vue'
import Pots from './parts/Pots.vue'
const { isDark } = useData()
const count = ref(0)
const name = ref('')
const field = ref()
onMounted(() => (name.value = field.value.id))
</script>

The count is: {{ count }}. It is {{ 2 * 3 }} and {{ isDark ? 'dark' : 'light' }}.

<button :class="$style.button" @click="count++">Increment</button>

<input id="field" ref="field" v-model="name"> Hello {{ name }}!

<div v-if="count > 0">

Go [home](./index.md).

</div>

<ClientOnly><p id="client">In a browser</p></ClientOnly>

<Add /> <Pots />

<style module>
.button { color: rgb(4, 5, 6) }
</style>
`,
  'docs/faults.md': `# Faults

<script setup>
import Broken from './parts/Broken.vue'
import { data } from './posts.data.js'
</script>

<Panel :weight="1">
  <Broken>Inner text</Broken>
</Panel>

<Gallery>Pictures</Gallery>

<div v-if="data.length">

Secret posts

</div>

<p :class="a b">Mistyped</p>

Still {{ 1 + 1 }}.
`,
  'docs/script.md': '# Script\n\n<script setup>\nconst = 1\n</script>\n\n<Panel>Kept</Panel>',
};

const byPlace = (a, b) => a.localeCompare(b, 'en', { numeric: true });
let built;
const bodyOf = (name) => /<main.*<\/main>/s.exec(readFileSync(path.join(built.site, name), 'utf8'))[0];

beforeAll(async () => {
  built = await build(makeFolder(FILES));
});

test('a page is rendered with its script, its theme’s components and their styles, and ships no Vue', async () => {
  const body = bodyOf('index.html');
  expect(textOf(body)).toContain('Fire it in index.md, and {{ 1 + 1 }}. Late glaze It weighs 3kg. See the counter.');
  expect(textOf(body)).toMatch(/claysand Nothing yet\..*mix clay.*AnnPotter Count Kiln/);
  expect(body).not.toMatch(/astro-island|_components\/[^"]*\.js/);
  const tab = await visit(built.site, '/');
  expect(await tab.$eval('.panel', (panel) => getComputedStyle(panel).color)).toBe('rgb(1, 2, 3)');
  expect(await tab.$eval('td', (cell) => getComputedStyle(cell).color)).toBe('rgb(7, 8, 9)');
  expect(await tab.$eval('.panel img', (image) => image.naturalWidth)).toBe(4);
  expect(await tab.getAttribute('.VPButton', 'href')).toBe('/counter.html');
});

test('what a condition withholds is nowhere in the site, even if the condition fails', () => {
  expect(existsSync(path.join(built.site, 'secret.txt'))).toBe(false);
  expect([...readTree(built.site)].filter(([, bytes]) => /Secret/.test(bytes)).map(([name]) => name)).toEqual([]);
});

test('the islands of a page share its state', async () => {
  const tab = await visit(built.site, '/counter.html', { colorScheme: 'dark' });
  const text = () => tab.innerText('.sl-markdown-content');
  await eventually(text).toContain('Hello field!');
  await eventually(text).toContain('The count is: 0. It is 6 and dark.');
  expect(await text()).not.toContain('Go home');
  const button = tab.getByRole('button', { name: 'Increment' });
  await tab.locator('astro-island:not([ssr])', { has: button }).waitFor({ state: 'attached' });
  await button.click();
  await tab.fill('#field', 'Ann');
  await eventually(text).toMatch(/The count is: 1\..*Hello Ann!.*Go home.*In a browser/s);
  expect(await tab.getByRole('link', { name: 'home', exact: true }).getAttribute('href')).toBe('/');
  expect(await button.evaluate((element) => getComputedStyle(element).color)).toBe('rgb(4, 5, 6)');
  await tab.locator('#far').waitFor({ state: 'attached' });
  await tab.click('#add');
  await eventually(() => tab.locator('#pots, #far').allTextContents()).toEqual(['1', '1 far']);
});

test('a component that fails costs only itself', () => {
  const body = bodyOf('faults.html');
  expect(body).toMatch(/<section class="panel".*Inner text.*<\/section>/s);
  expect(textOf(body)).toContain('Inner text Pictures Mistyped Still 2.');
  expect(textOf(bodyOf('script.html'))).toContain('Kept');
  expect(built.log.match(/docs\/\w+\.md:\d+ .*/g).sort(byPlace)).toEqual([
    expect.stringMatching(/faults.md:9 .*<Broken>.*it uses "window"/),
    expect.stringMatching(/faults.md:12 .*<Gallery>.*the package "absent-gallery"/),
    expect.stringMatching(/faults.md:14 .*"posts.data.js", a data loader/),
    expect.stringMatching(/faults.md:20 .*its code in the page does not compile/),
    expect.stringMatching(/script.md:7 .*its code in the page does not compile/),
  ]);
});
