import { readdirSync } from 'node:fs';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { OPTIONS } from '../src/options/table.ts';
import { listFiles } from '../src/system/files.ts';
import { findNpm } from '../src/toolchains/npm.ts';
import { plan } from './support/plan.ts';
import { makeFolder, PROJECT, read } from './support/repo.ts';

const errorsOf = (parser, content) =>
  parser({ name: 'file.yml', content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

/** The workflows in the docs. One that is only some steps is put into a job. */
function documentedWorkflows() {
  const found = [];
  for (const file of ['README.md', ...listFiles(`${PROJECT}/docs`, 'docs/').filter((name) => name.endsWith('.md'))]) {
    visit(fromMarkdown(read(PROJECT, file)), 'code', ({ lang, value, position }) => {
      if (lang !== 'yaml' || !/^ *(- )?(uses|run):/m.test(value)) return;
      const whole = value.startsWith('- ')
        ? `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n${value.replace(/^/gm, '      ')}`
        : value;
      found.push([`${file}:${position.start.line}`, whole]);
    });
  }
  return found;
}

const WORKFLOW_FILES = [
  'src/cli/workflow.yml',
  'src/cli/pull-request-workflow.yml',
  ...listFiles(`${PROJECT}/.github/workflows`, '.github/workflows/'),
];

test.each([...WORKFLOW_FILES.map((file) => [file, read(PROJECT, file)]), ...documentedWorkflows()])(
  "%s passes GitHub's parser, and uses only our inputs",
  (_, content) => {
    expect(errorsOf(parseWorkflow, content)).toEqual([]);
    // Earlier ones run on Node 20, which runners warn about.
    expect(content).not.toMatch(/deploy-pages@v[1-4]\b/);
    const steps = Object.values(parse(content).jobs)
      .flatMap((job) => job.steps)
      .filter(({ uses }) => /^(\.\/|org\/docs-action)/.test(uses ?? ''));
    expect(Object.keys(OPTIONS)).toEqual(expect.arrayContaining(steps.flatMap((step) => Object.keys(step.with ?? {}))));
  },
);

test("action.yml passes GitHub's parser, which does refuse mistakes", () => {
  expect(errorsOf(parseAction, read(PROJECT, 'action.yml'))).toEqual([]);
  expect(errorsOf(parseAction, read(PROJECT, 'action.yml').replace('main:', 'mian:'))).not.toEqual([]);
  expect(errorsOf(parseWorkflow, read(PROJECT, 'src/cli/workflow.yml').replace('runs-on', 'run-on'))).not.toEqual([]);
});

test('the README shows the workflow that init writes', () => {
  expect(read(PROJECT, 'README.md')).toContain(read(PROJECT, 'src/cli/workflow.yml'));
});

test('the guide shows the workflow that init writes for pull requests', () => {
  expect(read(PROJECT, 'docs/guides/pull-requests.md')).toContain(read(PROJECT, 'src/cli/pull-request-workflow.yml'));
});

test('our own docs have no problem', async () => {
  expect((await plan(PROJECT)).messages).toEqual([]);
});

test('the template and the highlighter have the versions of the toolchain', () => {
  const versionsIn = (lockfile, names) =>
    names.map((name) => JSON.parse(read(PROJECT, lockfile)).packages[`node_modules/${name}`].version);
  const names = ['astro', '@astrojs/starlight', 'expressive-code', 'shiki', 'rolldown'];
  expect(versionsIn('package-lock.json', names)).toEqual(versionsIn('src/toolchains/site/package-lock.json', names));
  const cards = ['@napi-rs/canvas', '@resvg/resvg-wasm'];
  expect(versionsIn('package-lock.json', cards)).toEqual(versionsIn('src/toolchains/cards/package-lock.json', cards));
  // Starlight's search box must match the program that writes the index.
  expect(versionsIn('src/toolchains/search/package-lock.json', ['pagefind'])).toEqual(
    versionsIn('src/toolchains/site/package-lock.json', ['pagefind']),
  );
});

test("npm's own script is found on a Windows PATH", () => {
  const node = makeFolder({ 'node_modules/npm/bin/npm-cli.js': '' });
  expect(findNpm(`${makeFolder()};"${node}";`, 'win32')).toMatch(/npm-cli\.js$/);
  expect(findNpm(makeFolder(), 'win32')).toBeUndefined();
});

test.each([
  '@actions/core',
  '@actions/artifact',
  '@actions/cache',
  'unified',
  'remark-parse',
  'remark-stringify',
  'unist-util-visit',
  'gray-matter',
  'tar-stream',
])('the design names %s, so the source imports it and the bundle holds it', (name) => {
  const sources = listFiles(`${PROJECT}/src`, 'src/').filter((file) => file.endsWith('.ts'));
  const imports = new RegExp(`^import (?!type )[^;]+ from '${name}';`, 'm');
  expect(sources.some((file) => imports.test(read(PROJECT, file)))).toBe(true);
  expect(read(PROJECT, 'dist/licenses.txt').split('\n')).toContain(name);
  expect(JSON.parse(read(PROJECT, 'package.json')).devDependencies).toHaveProperty([name]);
});

test('the design names TypeScript and ncc, which make the entry point', () => {
  expect(Object.keys(JSON.parse(read(PROJECT, 'package.json')).devDependencies)).toEqual(
    expect.arrayContaining(['typescript', '@vercel/ncc']),
  );
  expect(JSON.parse(read(PROJECT, 'tsconfig.json')).compilerOptions.strict).toBe(true);
  expect(read(PROJECT, 'scripts/bundle-code.ts')).toContain("action: 'src/action.ts'");
  // ncc gives the loader of every bundle this property.
  expect(/\.ab=/.test(read(PROJECT, parse(read(PROJECT, 'action.yml')).runs.main))).toBe(true);
});

test('the design names what is at the top level', () => {
  const fixed = ['action.yml', 'src', 'dist', 'tests', 'scripts', 'package.json', 'tsconfig.json', 'README.md'];
  expect(readdirSync(PROJECT)).toEqual(expect.arrayContaining(fixed));
});
