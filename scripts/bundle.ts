// Builds dist/, and the files that are generated from the source. With --check, only compares them.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, chmodSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { readIfPresent, readTree, writeTree } from '../src/system/files.ts';
import { bundleHighlighter } from './bundle-highlighter.ts';
import { generatedFiles } from './generated-files.ts';

type Files = [path: string, content: Buffer][];

/** Read or run as they are. */
const LOOSE_FILES = ['cli/workflow.yml', 'cli/reload.js', 'api/python/extract.py', 'api/typescript/run-typedoc.mjs'];

const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js');

async function bundle(entry: string): Promise<Files> {
  const folder = mkdtempSync(path.join(tmpdir(), 'bundle-'));
  const flags = [
    '--minify',
    '--transpile-only',
    '--quiet',
    '--no-cache',
    '--target',
    'es2022',
    '--license',
    'licenses.txt',
  ];
  await promisify(execFile)(process.execPath, [ncc, 'build', `src/${entry}.ts`, '--out', folder, ...flags]);
  const files = copy(folder, entry);
  rmSync(folder, { recursive: true });
  return files;
}

function copy(from: string, to: string, wanted = /./): Files {
  return [...readTree(from)]
    .filter(([name]) => wanted.test(name) && !/node_modules\/|\.d\.ts$/.test(name))
    .map(([name, content]) => [`dist/${to}/${name}`, content]);
}

// Every browser in use reads WOFF2.
const katexCss = readFileSync('node_modules/katex/dist/katex.min.css', 'utf8').replace(
  /,url\([^)]+\.(woff|ttf)\) format\([^)]+\)/g,
  '',
);

const files = new Map<string, Buffer>([
  ...(await Promise.all(['action', 'cli', 'worker'].map(bundle))).flat(),
  ...(await bundleHighlighter()),
  ...copy('src/template', 'template'),
  ...copy('src/toolchains', 'toolchains', /\.json$/),
  ...copy('node_modules/katex/dist/fonts', 'katex/fonts', /\.woff2$/),
  ['dist/katex/katex.css', Buffer.from(katexCss)],
  ['dist/katex/LICENSE', readFileSync('node_modules/katex/LICENSE')],
  ...LOOSE_FILES.map((file): Files[number] => [`dist/${path.basename(file)}`, readFileSync(`src/${file}`)]),
  ...generatedFiles().map(([name, text]): Files[number] => [name, Buffer.from(text)]),
]);

if (process.argv.includes('--check')) {
  const names = new Set([...files.keys(), ...[...readTree('dist').keys()].map((name) => `dist/${name}`)]);
  const stale = [...names].filter((name) => readIfPresent(name) !== files.get(name)?.toString());
  if (stale.length > 0) {
    console.error(
      `These files do not match the source:\n  ${stale.join('\n  ')}\nRun "npm run bundle" and commit the result.`,
    );
    process.exit(1);
  }
  console.log('dist/ matches the source.');
} else {
  rmSync('dist', { recursive: true, force: true });
  writeTree('.', files);
  chmodSync('dist/cli/index.js', 0o755);
}
