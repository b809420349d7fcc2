// Bundles one entry into a folder, and prints the modules that it holds. ncc's own command cannot replace a module.
import path from 'node:path';
import ncc from '@vercel/ncc';
import { minifySync } from 'rolldown/utils';
import { writeTree } from '../src/system/files.ts';

const [source, folder] = process.argv.slice(2);
const { code, assets, stats } = await ncc(path.resolve(source), {
  externals: { 'shiki/langs': '../grammars/index.js', 'shiki/themes': '../grammars/index.js' },
  // Files that the code names at run time are the user's, or are copied by bundle.ts.
  filterAssetBase: folder,
  mainFields: ['module', 'main'],
  target: 'es2022',
  transpileOnly: true,
  cache: false,
  quiet: true,
});

/** ncc would minify the entry's own file alone, and Node starts as slowly as its chunks are long. */
function minified(name, text) {
  const result = minifySync(name, String(text), { module: true, compress: { target: 'es2022' } });
  if (result.errors.length > 0) throw new Error(`${source}: ${result.errors[0].message}`);
  return [name, result.code];
}

const chunks = Object.entries(assets).filter(([name]) => name !== 'package.json');
writeTree(folder, [minified('index.js', code), ...chunks.map(([name, asset]) => minified(name, asset.source))]);

const { modules, chunkGraph } = stats.compilation;
const bundled = [...modules].filter((module) => chunkGraph.getNumberOfModuleChunks(module) > 0);
console.log(
  JSON.stringify(bundled.flatMap((module) => module.modules ?? module).flatMap(({ resource }) => resource ?? [])),
);
