import { hash } from '../../cache/hash.ts';
import type { RenderedBatch } from '../../plan/islands.ts';
import { ASSETS, type IslandResult } from '../../template/islands/contract.ts';

/** What Astro writes before the first island that it hydrates. */
const PRELUDE = /^(?:<(style|script)>[^]*?<\/\1>)+(?=<astro-island)/;

/** Makes one file of Astro's script for islands, and keeps only the files that a result leads to. */
export function gatherOutput(written: IslandResult[], built: Map<string, Buffer>, base: string): RenderedBatch {
  const preludes = written.map(({ html }) => PRELUDE.exec(html ?? '')?.[0] ?? '').join('');
  const script = [...new Set([...preludes.matchAll(/<script>([^]*?)<\/script>/g)].map(([, code]) => code))].join('\n');
  const scriptName = `islands.${hash(script).slice(0, 8)}.js`;
  const results = written.map((result) =>
    result.id === undefined
      ? result
      : { ...result, html: result.html?.replace(PRELUDE, ''), scripts: [`${base}/${ASSETS}/${scriptName}`] },
  );

  const unused = new Map([...built, [scriptName, Buffer.from(script)]]);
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
