// Builds dist/, and the files that are generated from the source. With --check, only compares them.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { readIfPresent, readTree, writeTree } from '../src/system/files.ts';
import { bundleCode } from './bundle-code.ts';
import { generatedFiles } from './generated-files.ts';

type Files = [path: string, content: Buffer][];

/** Read or run as they are. */
const LOOSE_FILES = [
  'cli/workflow.yml',
  'cli/pull-request-workflow.yml',
  'cli/reload.js',
  'api/python/extract.py',
  'api/typescript/run-typedoc.mjs',
];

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
  ...(await bundleCode()),
  ...copy('src/template', 'template'),
  ...readdirSync('src/generators')
    .filter((name) => existsSync(`src/generators/${name}/provided`))
    .flatMap((name) => copy(`src/generators/${name}/provided`, `provided/${name}`)),
  ...copy('src/toolchains', 'toolchains', /\.json$/),
  ...copy('node_modules/katex/dist/fonts', 'katex/fonts', /\.woff2$/),
  ['dist/katex/katex.css', Buffer.from(katexCss)],
  ['dist/katex/LICENSE', readFileSync('node_modules/katex/LICENSE')],
  // The package has its notice only in the stylesheet that is not minified.
  ['dist/infima.css', readFileSync('node_modules/infima/dist/css/default/default.css')],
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
