// Takes the place of `shiki/langs` in the highlighter's bundle, whose grammars are one archive beside it.
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';

const archive = readFileSync(new URL('grammars.zip', import.meta.url));

function readAll(names: string[]): unknown[] {
  const files = unzipSync(archive, { filter: ({ name }) => names.includes(name) });
  return names.map((name) => JSON.parse(strFromU8(files[name] as Uint8Array)) as unknown);
}

/** Each language and alias, with the grammars that it needs, in order. */
const [index] = readAll(['index']) as [Record<string, string[]>];

export const bundledLanguages = Object.fromEntries(
  Object.entries(index).map(([language, grammars]) => [language, async () => ({ default: readAll(grammars) })]),
);
