// Takes the place of `shiki/langs` and `shiki/themes` in the highlighter's bundle. The grammars are one archive.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';

const archive = readFileSync(path.join(path.dirname(fileURLToPath(import.meta.url)), '..', 'grammars', 'grammars.zip'));

function readAll(names: string[]): unknown[] {
  const files = unzipSync(archive, { filter: ({ name }) => names.includes(name) });
  return names.map((name) => JSON.parse(strFromU8(files[name] as Uint8Array)) as unknown);
}

/** Each language, with the grammars that it needs, in order. */
export const [bundledLanguagesInfo] = readAll(['index']) as [{ id: string; aliases?: string[]; grammars: string[] }[]];

/** The highlighter is given its themes as data. */
export const bundledThemes = {};

export const bundledLanguages = Object.fromEntries(
  bundledLanguagesInfo.flatMap(({ id, aliases = [], grammars }) =>
    [id, ...aliases].map((name) => [name, async () => ({ default: readAll(grammars) })]),
  ),
);
