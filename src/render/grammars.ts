// Takes the place of `shiki/langs` in the highlighter's bundle, whose grammars are one archive beside it.
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';

const archive = readFileSync(new URL('../highlighter/grammars.zip', import.meta.url));

function readAll(names: string[]): unknown[] {
  const files = unzipSync(archive, { filter: ({ name }) => names.includes(name) });
  return names.map((name) => JSON.parse(strFromU8(files[name] as Uint8Array)) as unknown);
}

/** Each language, with the grammars that it needs, in order. */
export const [bundledLanguagesInfo] = readAll(['index']) as [{ id: string; aliases?: string[]; grammars: string[] }[]];

export const bundledLanguages = Object.fromEntries(
  bundledLanguagesInfo.flatMap(({ id, aliases = [], grammars }) =>
    [id, ...aliases].map((name) => [name, async () => ({ default: readAll(grammars) })]),
  ),
);
