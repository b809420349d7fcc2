import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build, type Plugin } from 'rolldown';
import { grammarArchive } from './grammar-archive.ts';

const ENTRIES = ['action', 'cli', 'worker', 'highlighter'];

/** The highlighter is given its themes as data. */
const withoutThemes: Plugin = {
  name: 'without-themes',
  resolveId: { filter: { id: /^shiki\/themes$/ }, handler: () => '\0themes' },
  load: (id) => (id === '\0themes' ? 'export const bundledThemes = {};' : undefined),
};

function licencesOf(modules: string[]): string {
  const folders = modules.flatMap((id) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? []);
  const notices = [...new Set([...folders, 'node_modules/@shikijs/langs'])].map((folder) => {
    const file = readdirSync(folder)
      .sort()
      .find((name) => /^licen[cs]e/i.test(name));
    const { name, license = '' } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as Record<
      string,
      string
    >;
    return `${name}\n${license}\n${file ? readFileSync(path.join(folder, file), 'utf8') : ''}`.replaceAll('\r\n', '\n');
  });
  return [...new Set(notices)].sort().join('\n');
}

/** Each entry as `dist/<entry>/index.js`, with what several share in `dist/shared/`. */
export async function bundleCode(): Promise<[path: string, content: Buffer][]> {
  const { output } = await build({
    input: Object.fromEntries(ENTRIES.map((entry) => [entry, `src/${entry}.ts`])),
    platform: 'node',
    write: false,
    // gray-matter can evaluate JavaScript front matter, which we never ask of it.
    checks: { eval: false, pluginTimings: false },
    resolve: { mainFields: ['module', 'main'], alias: { 'shiki/langs': path.resolve('src/render/grammars.ts') } },
    plugins: [withoutThemes],
    output: { minify: true, comments: false, entryFileNames: '[name]/index.js', chunkFileNames: 'shared/[name].js' },
  });
  const chunks = output.filter((file) => file.type === 'chunk');
  return [
    ...chunks.map(({ fileName, code }): [string, Buffer] => [`dist/${fileName}`, Buffer.from(code)]),
    ['dist/package.json', Buffer.from('{ "type": "module" }\n')],
    ['dist/highlighter/grammars.zip', await grammarArchive()],
    ['dist/licenses.txt', Buffer.from(licencesOf(chunks.flatMap(({ moduleIds }) => moduleIds)))],
  ];
}
