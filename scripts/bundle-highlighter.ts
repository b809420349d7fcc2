// The highlighter is bundled with Rolldown, since ncc cannot replace Shiki's 11 MB of grammars with an archive.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { build } from 'rolldown';
import { bundledLanguagesInfo } from 'shiki/langs';

/** The highlighter is given its themes as data. */
const NO_THEMES = '\0no-themes';

async function grammarArchive(): Promise<Buffer> {
  const files: Record<string, unknown> = {};
  const index: object[] = [];
  for (const { id, aliases, import: load } of bundledLanguagesInfo) {
    const grammars = (await load()).default;
    index.push({ id, aliases, grammars: grammars.map(({ name }) => `${name}.json`) });
    for (const grammar of grammars) files[`${grammar.name}.json`] = grammar;
  }
  const entries = Object.entries({ index, ...files }).map(([name, value]) => [name, strToU8(JSON.stringify(value))]);
  // The date is written as local time, so it is made as one.
  return Buffer.from(
    zipSync(Object.fromEntries(entries) as Record<string, Uint8Array>, { level: 9, mtime: new Date(2000, 0) }),
  );
}

function licencesOf(modules: string[]): string {
  const names = modules.flatMap((id) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/')) ?? []);
  const folders = new Set([...names.filter((name) => name.includes('node_modules')), 'node_modules/@shikijs/langs']);
  return [...folders]
    .map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      const { name, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as Record<
        string,
        string
      >;
      return `${name}\n${license}\n${file ? readFileSync(path.join(folder, file), 'utf8') : ''}`;
    })
    .sort()
    .join('\n');
}

export async function bundleHighlighter(): Promise<[path: string, content: Buffer][]> {
  const {
    output: [chunk],
  } = await build({
    input: 'src/highlighter.ts',
    platform: 'node',
    write: false,
    resolve: { alias: { 'shiki/langs': path.resolve('src/render/grammars.ts') } },
    plugins: [
      {
        name: 'no-themes',
        resolveId: (id) => (id === 'shiki/themes' ? NO_THEMES : undefined),
        load: (id) => (id === NO_THEMES ? 'export const bundledThemes = {};' : undefined),
      },
    ],
    output: { minify: true, codeSplitting: false },
  });
  return [
    ['dist/highlighter/index.js', Buffer.from(chunk.code)],
    ['dist/highlighter/package.json', Buffer.from('{ "type": "module" }\n')],
    ['dist/highlighter/grammars.zip', await grammarArchive()],
    ['dist/highlighter/licenses.txt', Buffer.from(licencesOf(chunk.moduleIds))],
  ];
}
