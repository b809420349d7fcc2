import { execFile } from 'node:child_process';
import { tmpdir } from 'node:os';
import { promisify } from 'node:util';
import { readTree } from '../src/system/files.ts';
import { withScratch } from '../src/system/lifetime.ts';
import { mapOnCores } from '../src/system/parallel.ts';
import { grammarArchive } from './grammar-archive.ts';
import { licencesOf } from './licences.ts';

type Files = [path: string, content: Buffer][];

/** The source of each `dist/<entry>/index.js`, the slowest to bundle first. */
const ENTRIES = {
  action: 'src/action.ts',
  cli: 'src/cli.ts',
  worker: 'src/worker.ts',
  highlighter: 'src/highlighter.ts',
  grammars: 'src/render/grammars.ts',
};

/** ncc keeps one core busy, so each entry has a process. */
function bundleEntry(name: string, source: string): Promise<{ files: Files; modules: string[] }> {
  return withScratch(tmpdir(), async (folder) => {
    const { stdout } = await promisify(execFile)(process.execPath, ['scripts/run-ncc.mjs', source, folder]);
    const files = [...readTree(folder)].map(([file, content]): Files[number] => [`dist/${name}/${file}`, content]);
    return { files, modules: JSON.parse(stdout) as string[] };
  });
}

/** Each entry with its chunks, and the licences of all that they hold. */
export async function bundleCode(): Promise<Files> {
  const entries: { files: Files; modules: string[] }[] = [];
  await mapOnCores(Object.entries(ENTRIES), async (entry) => void entries.push(await bundleEntry(...entry)));
  return [
    ...entries.flatMap(({ files }) => files),
    ['dist/package.json', Buffer.from('{ "type": "module" }\n')],
    ['dist/grammars/grammars.zip', await grammarArchive()],
    ['dist/licenses.txt', Buffer.from(licencesOf(entries.flatMap(({ modules }) => modules)))],
  ];
}
