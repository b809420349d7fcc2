import { strToU8, zipSync } from 'fflate';
import { bundledLanguagesInfo } from 'shiki/langs';

/** Shiki's 11 MB of grammars, in the archive that `src/render/grammars.ts` reads. */
export async function grammarArchive(): Promise<Buffer> {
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
