import { availableParallelism } from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';
import { hash } from '../cache/hash.ts';
import { UserError } from '../report/errors.ts';
import { count } from '../report/log.ts';
import { listFiles, readTree, writeTree } from '../system/files.ts';
import { withScratch } from '../system/lifetime.ts';
import { lastLines, run } from '../system/process.ts';
import { partFolder, PARTS_FILE, type PartSet, type SearchParts } from '../template/search-parts.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { SEARCH_SET } from '../toolchains/package-sets.ts';
import { splitDocuments, type Documents } from './split-documents.ts';

export interface IndexOptions {
  excludeSelectors?: string[];
  includeCharacters?: string;
}

/**
 * The size of a file of the index, in occurrences of words, which the parts share. It is below Pagefind's own,
 * since a search reads a file of each part for every word.
 */
const CHUNK_SIZE = 7_000;

interface Part {
  folder: string;
  documents: Documents;
  /** Whether it is the first of its set, which alone keeps Pagefind's programs. */
  isFirst: boolean;
  /** A search reads one file of each part for a word, so the more parts, the smaller their files. */
  chunkSize: number;
}

/**
 * Indexes HTML documents, and returns the files of `pagefind/`. By default that is one index, which any
 * interface to Pagefind can read. `split` is for sites that only `searchText` searches: a large index is
 * then made in parts, each cached by itself, and each of `split.versions` gets parts of its own.
 */
export async function indexSite(
  tools: BuildTools,
  documents: Documents,
  options: IndexOptions = {},
  split?: { versions: Map<string, Documents> },
): Promise<Map<string, Buffer>> {
  const parts: Part[] = [];
  const addSet = (folder: string, pages: Documents): PartSet => {
    const { parts: dealt, languages } = split ? splitDocuments(pages) : { parts: [pages], languages: {} };
    const chunkSize = Math.round(CHUNK_SIZE / dealt.length);
    for (const [index, hand] of dealt.entries())
      parts.push({ folder: partFolder(folder, index), documents: hand, isFirst: index === 0, chunkSize });
    return { folder, languages };
  };
  const list: SearchParts = {
    main: addSet('', documents),
    versions: Object.fromEntries(
      [...(split?.versions ?? [])].map(([name, pages]) => [name, addSet(`version-${hash(name).slice(0, 8)}/`, pages)]),
    ),
  };
  return new Map([...(await indexParts(tools, parts, options)), [PARTS_FILE, Buffer.from(JSON.stringify(list))]]);
}

async function indexParts(tools: BuildTools, parts: Part[], options: IndexOptions): Promise<[string, Buffer][]> {
  const { store, toolchain, machine } = tools;
  const toolKey = toolchain.keyOf(SEARCH_SET);
  const keyed = parts.map((part) => {
    const pages = [...part.documents].map(([name, html]) => hash(name, html));
    return { ...part, key: `search:${hash(toolKey, options, part.isFirst, part.chunkSize, pages)}` };
  });
  const stale = keyed.filter(({ key }) => !store.has(key));
  if (stale.length > 0) {
    await toolchain.use(SEARCH_SET, async ({ modules }) => {
      const pages = stale.reduce((sum, part) => sum + part.documents.size, 0);
      machine.log.info(`Pagefind indexes ${count(pages, 'page')}.`);
      const binary = findBinary(modules);
      await pLimit(availableParallelism()).map(stale, async (part) =>
        store.set(part.key, await withScratch(machine.tempDir, (folder) => runPagefind(binary, folder, part, options))),
      );
    });
  }
  return keyed.flatMap(({ folder, key }) =>
    (store.get<[string, Buffer][]>(key) ?? []).map(([name, bytes]): [string, Buffer] => [folder + name, bytes]),
  );
}

async function runPagefind(
  binary: string,
  folder: string,
  { documents, isFirst, chunkSize }: Part,
  options: IndexOptions,
): Promise<[string, Buffer][]> {
  const config = { exclude_selectors: options.excludeSelectors, include_characters: options.includeCharacters };
  writeTree(folder, [['pagefind.json', JSON.stringify(config)]]);
  writeTree(path.join(folder, 'pages'), documents);
  const result = await run(binary, ['--site', 'pages', '--output-path', 'index'], {
    cwd: folder,
    env: { PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE: String(chunkSize) },
  });
  if (!result.ok) throw new UserError(`Pagefind could not build the search index.\n${lastLines(result.output, 8)}`);
  // No site uses the interfaces that come with Pagefind's output.
  const unused = isFirst ? /-ui\.(js|css)$/ : /\.(js|css|pagefind)$/;
  return [...readTree(path.join(folder, 'index'))].filter(([name]) => !unused.test(name));
}

function findBinary(modules: string): string {
  const binary = listFiles(modules).find((file) => /\/bin\/pagefind(_extended)?(\.exe)?$/.test(file));
  if (binary) return path.join(modules, binary);
  throw new UserError(
    `Pagefind has no program for ${process.platform} on ${process.arch}. Set "pagefind": false in "config".`,
  );
}
