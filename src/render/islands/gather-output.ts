import { hash } from '../../cache/hash.ts';
import type { RenderedBatch } from '../../plan/islands.ts';
import type { Aliases } from '../../styles/selectors.ts';
import { ASSETS, type IslandResult } from '../../template/islands/contract.ts';
import type { IslandRun } from './run-islands.ts';

/** Makes one file of Astro's script for islands, confines the CSS, and keeps only the files that a result leads to. */
export async function gatherOutput(
  written: IslandResult[],
  { files: built, page }: IslandRun,
  base: string,
  aliases: Aliases,
): Promise<RenderedBatch> {
  const { confineOutput } = await import('./confine-output.ts');
  const confined = confineOutput(written, built, base, aliases);
  const script = [...page.matchAll(/<script>([^]*?)<\/script>/g)].map(([, code]) => code).join('\n');
  const scriptName = `islands.${hash(script).slice(0, 8)}.js`;
  const results = confined.results.map((result) =>
    result.id === undefined ? result : { ...result, scripts: [`${base}/${ASSETS}/${scriptName}`] },
  );

  const unused = new Map([...confined.files, [scriptName, Buffer.from(script)]]);
  const files = new Map<string, Buffer>();
  const texts = [JSON.stringify(results)];
  for (const text of texts)
    for (const [name, bytes] of unused) {
      if (!text.includes(name) && !text.includes(encodeURI(name))) continue;
      unused.delete(name);
      files.set(`${ASSETS}/${name}`, bytes);
      if (/\.(js|css)$/.test(name)) texts.push(bytes.toString());
    }
  return { results, files };
}
