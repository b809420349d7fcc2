import { describe, expect, test } from 'vitest';
import { Repository } from '../../src/repository/repository.ts';
import { locationOf } from '../../src/interpreter/plain-data.ts';
import { readScript } from '../../src/interpreter/read-script.ts';
import { makeFolder } from '../support/repo.ts';

function read(source, files = {}, options = {}, file = 'site/config.ts') {
  const problems = [];
  const config = readScript(new Repository(makeFolder({ [file]: source, ...files })), file, problems, options);
  return { config, problems, places: () => problems.map(({ file, line }) => `${file}:${line}`) };
}

function dataOf(...args) {
  const { config, problems } = read(...args);
  const data = config.data();
  expect(problems).toEqual([]);
  return data;
}

describe('plain data', () => {
  test.each([
    '{ a: 1, "b-c": [true, null, -2], [`k${1 + 1}`]: "x", ...{ a: 3 }, ...(false && { z: 1 }) }',
    '[0 || "a", 0 ?? "a", 1 && "b", 2 > 1 ? "y" : "n", typeof "s", !"", "a" in { a: 1 }, [] == null, ({}).a?.b.c ?? 7]',
    '["a-b", "c"].map((id, i) => ({ id, i })).filter(({ i }) => i < 1).concat([1], 2)',
    '[[1, [2]], [3]].flat(2).flatMap((n) => [n, n * 2]).slice(1, -1).join("/")',
    '[["b", "a"].sort(), [3, 10].toSorted((a, b) => b - a), [1, 2].reduce((a, b) => a + b), [1, 2].reverse()]',
    '[[1, 2].find((n) => n > 1), [1].some(Boolean), [0].every(Boolean), [1].includes(1), [1, 2].at(-1), [1].map(String)]',
    'Object.fromEntries(Object.entries({ b: 1, 2: 2 }).map(([key, value]) => [key + key, value]))',
    '[Object.assign({ a: 1 }, { b: 2 }, null), Object.keys({ b: 1, 1: 1 }), Object.values({ a: 1 }), Array.isArray([])]',
    '"first_steps.md".replace(/\\.md$/, "").split("_").map((word) => word[0].toUpperCase() + word.slice(1))',
    '["a-b-c".replace(/-(\\w)/g, (_, c) => c.toUpperCase()), "a.b".replaceAll(".", "[$&]"), /^v\\d/.test("v1"), "v12".match(/\\d+/)[0]]',
    '(({ a, b: [c, ...d] = [1, 2, 3], ...e }, f = a) => [a, c, d, e, f])({ a: 0, z: 1 })',
    '(() => { const out = []; for (const n of [1, 2, 3, 4]) { if (n === 2) continue; if (n > 3) break; out.push(n) } return out })()',
    '(() => { const out = {}; for (let i = 0; i < 3; i++) out[`v${i}`] = i; delete out.v1; out.v2 += 1; return out })()',
    '["a", "b", "c"].map((key) => { switch (key) { case "a": return 1; case "b": break; default: return 3 } return 2 })',
    '[[...new Set(["a", "b", "a"])], "1" == 1, null == undefined, null != 0, "a" == "b"]',
    '(function depth(n) { return n ? [depth(n - 1)] : [] })(3)',
    '(() => { const all = [1, 2, 3, 4]; all.splice(1, 1, 8, 9); all.unshift(all.pop()); return all })()',
    '(() => { try { throw 1 } catch { return JSON.parse("[1]") } })()',
  ])('is what JavaScript gives for %s', (expression) => {
    expect(dataOf(`export default ${expression}`)).toEqual(new Function(`return ${expression}`)());
  });

  test('sees through types, wrappers, promises and a function that is the export', () => {
    const source = `
      import { defineConfig, type Config } from 'tool';
      import withCharts from 'charts';
      enum Level { Low, High, Top = 'top' }
      export default async function () {
        const { name } = await import('./names.js');
        return withCharts(defineConfig({ name: name!, levels: [Level.High, Level.Top] as const, link: link() } satisfies Config));
      }
      function link<T>(): string { return <string>'/a'; }`;
    const files = { 'site/names.ts': 'export const name = "Widget"' };
    expect(dataOf(source, files, { wrappers: /^(defineConfig|with\w+)$/ })).toEqual({
      name: 'Widget',
      levels: [1, 'top'],
      link: '/a',
    });
  });

  test('follows imports of every kind, and reads none that is not used', () => {
    const source = `
      import { createRequire } from 'node:module';
      import unused from './broken';
      import old, { b } from './old.cjs';
      import * as parts from './parts';
      import { version } from '../package.json' with { type: 'json' };
      const require = createRequire(import.meta.url);
      const config = { old, b, parts, version, list: require('./list') };
      export { config as default };`;
    const files = {
      'package.json': '{ "version": "1.2.0" }',
      'site/broken.js': '{{',
      'site/old.cjs': 'exports.a = 1; module.exports.b = 2;',
      'site/list.json': '["x"]',
      'site/parts/index.mts': 'export * from "./one.mjs"; export { default as two } from "./two";',
      'site/parts/one.mjs': 'export const one = 1; export default 0;',
      'site/parts/two.tsx': 'const icon = <i />; export default 2;',
    };
    expect(dataOf(source, files)).toEqual({
      old: { a: 1, b: 2 },
      b: 2,
      parts: { one: 1, two: 2 },
      version: '1.2.0',
      list: ['x'],
    });
  });

  test('gives paths and files of the repository', () => {
    const { config, problems } = read(
      `const path = require('path'), fs = require('node:fs'), { fileURLToPath } = require('url');
      module.exports = {
        paths: [require.resolve('./menu'), path.join(__dirname, '..', 'docs'), path.resolve('a'), './b', fileURLToPath(new URL('./c d', import.meta.url)), '..'],
        pages: fs.readdirSync('../docs').map((name) => path.basename(name, '.md')),
        version: fs.readFileSync(path.join(__dirname, '../VERSION'), 'utf8').trim(),
      };`,
      { 'site/menu.js': '', 'docs/one.md': '', VERSION: '2.0\n' },
    );
    expect(
      config
        .get('paths')
        .items()
        .map((item) => item.path('site')),
    ).toEqual(['site/menu.js', 'docs', 'site/a', 'site/b', 'site/c d', '']);
    expect([config.get('pages').data(), config.get('version').text(), problems]).toEqual([['one'], '2.0', []]);
  });

  test('sees a production build with no other variable', () => {
    expect(dataOf('export default [process.env.NODE_ENV, process.env.PATH ?? "unset"]')).toEqual([
      'production',
      'unset',
    ]);
  });

  test('is the same however the file is saved', () => {
    const source = '#!/usr/bin/env node\nexport default {\n  title: `é\nb`,\n};\n';
    for (const saved of [`\uFEFF${source}`, source.replaceAll('\n', '\r\n'), Buffer.from(`\uFEFF${source}`, 'utf16le')])
      expect(dataOf(saved)).toEqual({ title: 'é\nb' });
  });

  test('knows the lines of objects, arrays, keys and texts', () => {
    const data = dataOf('import more from "./more";\nexport default {\n  items: [\n    "a",\n    ...more,\n  ],\n};', {
      'site/more.js': 'export default [\n  { id: 1 },\n  "b",\n];',
    });
    const places = [
      locationOf(data),
      locationOf(data, 'items'),
      locationOf(data.items, 'a'),
      locationOf(data.items[1]),
      locationOf(data.items, 'b'),
    ];
    expect(places.map(({ file, line }) => `${file}:${line}`)).toEqual([
      'site/config.ts:2',
      'site/config.ts:3',
      'site/config.ts:4',
      'site/more.js:2',
      'site/more.js:3',
    ]);
  });

  test("calls a setting's function with plain arguments", () => {
    expect(read('export default { moved: (path) => ["/old" + path] }').config.get('moved').call('/a').data()).toEqual([
      '/old/a',
    ]);
  });
});

describe('what cannot be known', () => {
  test('is a problem only where it is asked for, and the rest is used', () => {
    const { config, problems } = read(`import { scan } from 'scanner';
      export default {
        title: 'Widget',
        footer: new Date().getFullYear(),
        menu: ['a',
          ...scan('api'), 'z'].map((id) => ({ id })),
      };`);
    expect([config.get('title').text(), config.get('menu').peek(), problems]).toEqual([
      'Widget',
      [{ id: 'a' }, { id: 'z' }],
      [],
    ]);
    config.get('menu').data();
    expect(problems).toEqual([
      {
        code: 'metadata',
        file: 'site/config.ts',
        line: 6,
        message:
          'Some or all of "menu" is left out, since it comes from the package "scanner". Configuration is read and never run: write this as plain data.',
      },
    ]);
  });

  test("keeps the arguments of a package's function", () => {
    const { config } = read(
      'import docs from "@acme/docs"; export default [docs({ title: "T" }), false].filter(Boolean)',
    );
    const [call, ...others] = config.items().map((item) => item.packageExport());
    expect([call.package, call.name, call.args[0].data(), others]).toEqual([
      '@acme/docs',
      'default',
      { title: 'T' },
      [],
    ]);
  });

  test.each([
    'if (outside) items.push("b")',
    'outside && items.push("b")',
    'for (const name of outside) items.push(name)',
    'while (outside()) items.push("b")',
    'outside.forEach((name) => items.push(name))',
    'outside(items)',
    'switch (outside) { case 1: items.push("b") }',
    '(() => { if (outside) return; items.push("b") })()',
    'items.fill("b", outside)',
  ])('includes what may have been added by: %s', (statement) => {
    const { config, places } = read(`const items = ["a"];\n${statement};\nexport default items`);
    expect([config.data(), places()]).toEqual([['a'], ['site/config.ts:2']]);
  });

  test.each([
    '({ ...outside }).title',
    '[...outside].length',
    '(() => { let name = "a"; if (outside) name = "b"; return name })()',
    '(() => { if (outside) return "a"; return "b" })()',
    'require("./missing")',
    'require("../../above")',
    'require("fs").readFileSync("../.env", "utf8")',
    '[].constructor',
    '"".constructor.constructor("return 1")()',
    '(() => 1).constructor',
    '({}).__proto__.toString',
  ])('includes %s', (expression) => {
    const { config, places } = read(`export default {\n  value: ${expression}, kept: 1 }`, { '.env': 'KEY=1' });
    expect([config.data(), places()]).toEqual([{ kept: 1 }, ['site/config.ts:2']]);
  });

  test('is blamed on where it enters, not on a later use', () => {
    const { config, places } = read('const all = [...require("./missing")];\nexport default all.sort()');
    expect([config.data(), places()]).toEqual([undefined, ['site/config.ts:1']]);
  });

  test('leaves the plain entries beside JSX', () => {
    const { config, places } = read('export default {\n  a: "A",\n  b: <code>b</code> }', {}, {}, '_meta.js');
    expect([config.keys(), config.data(), places()]).toEqual([['a', 'b'], { a: 'A' }, ['_meta.js:3']]);
  });

  test('names the line of a syntax error, once', () => {
    const { config, places } = read('export default {\n  title: "a"\n  lang: "b" }');
    expect([config.get('title').text(), config.get('lang').text(), places()]).toEqual([
      undefined,
      undefined,
      ['site/config.ts:3'],
    ]);
  });

  test('leaves prototypes as they are', () => {
    const data = dataOf('const a = {}; a.__proto__ = { marked: 1 }; export default Object.assign({}, a)');
    expect([data.marked, {}.marked]).toEqual([undefined, undefined]);
  });
});

describe('the limits', () => {
  test.each([
    ['an endless loop', 'let value = 0; while (true) value++;'],
    ['endless recursion', 'const again = () => [again(), again()]; const value = again();'],
    ['a text that doubles', 'let value = "ab"; for (let i = 0; i < 60; i++) value += value;'],
    [
      'a list that doubles',
      'let all = [1]; for (let i = 0; i < 60; i++) all = [...all, ...all]; const value = all.length;',
    ],
    ['data that doubles', 'let value = [1]; for (let i = 0; i < 60; i++) value = [value, value];'],
    ['a slow search of a text', 'const value = "a".repeat(1e6).lastIndexOf("a".repeat(5e5) + "b");'],
    [
      'a slow search of a list',
      'const text = "a".repeat(1e6); let all = [text + "b"]; for (let i = 0; i < 17; i++) all = [...all, ...all]; const value = all.includes(text + "c");',
    ],
    ['a long repeat', 'const value = "ab".repeat(1e8);'],
    ['a slow regular expression', 'const value = /^(a+)+$/.test("a".repeat(60) + "b");'],
    ['a long chain', `const value = 1${' + 1'.repeat(500)};`],
  ])('stop %s, and keep the rest', (_, statements) => {
    const { config, problems } = read(`${statements}\nexport default { value, title: "Kept" }`);
    config.get('value').data();
    expect([config.get('title').text(), problems[0]?.code]).toEqual(['Kept', 'too-costly']);
  });

  test('leave out data that holds itself', () => {
    const { config, problems } = read('const value = { a: 1 }; value.self = value; export default value');
    expect([config.data(), problems[0]?.code]).toEqual([{ a: 1 }, 'metadata']);
  });

  test('let files import each other', () => {
    const files = { 'site/other.js': 'import { name } from "./config"; export const greeting = `Hello ${name}`;' };
    expect(
      dataOf('import { greeting } from "./other"; export const name = "you"; export default greeting', files),
    ).toBe('Hello you');
  });
});
