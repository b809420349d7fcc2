import path from 'node:path';
import { hash } from '../cache/hash.ts';
import { UserError } from '../report/errors.ts';
import { count } from '../report/log.ts';
import { listFiles, readTree, writeTree } from '../system/files.ts';
import { withScratch } from '../system/lifetime.ts';
import { lastLines, run } from '../system/process.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { SEARCH_SET } from '../toolchains/package-sets.ts';

export interface IndexOptions {
  excludeSelectors?: string[];
  includeCharacters?: string;
}

/** Indexes HTML documents, by their path in the site, and returns the files of `pagefind/`. */
export function indexSite(
  tools: BuildTools,
  documents: Map<string, string>,
  options: IndexOptions = {},
): Promise<Map<string, Buffer>> {
  const { store, toolchain, machine } = tools;
  const key = hash(
    toolchain.keyOf(SEARCH_SET),
    options,
    [...documents].map(([name, html]) => hash(name, html)),
  );
  return store.remember(`search:${key}`, () =>
    toolchain.use(SEARCH_SET, ({ modules }) =>
      withScratch(machine.tempDir, async (folder) => {
        machine.log.info(`Pagefind indexes ${count(documents.size, 'page')}.`);
        const config = { exclude_selectors: options.excludeSelectors, include_characters: options.includeCharacters };
        writeTree(folder, [['pagefind.json', JSON.stringify(config)]]);
        writeTree(path.join(folder, 'pages'), documents);
        const result = await run(findBinary(modules), ['--site', 'pages', '--output-path', 'index'], { cwd: folder });
        if (!result.ok)
          throw new UserError(`Pagefind could not build the search index.\n${lastLines(result.output, 8)}`);
        // Starlight bundles its own interface.
        return new Map([...readTree(path.join(folder, 'index'))].filter(([name]) => !/-ui\.(js|css)$/.test(name)));
      }),
    ),
  );
}

function findBinary(modules: string): string {
  const binary = listFiles(modules).find((file) => /\/bin\/pagefind(_extended)?(\.exe)?$/.test(file));
  if (binary) return path.join(modules, binary);
  throw new UserError(
    `Pagefind has no program for ${process.platform} on ${process.arch}. Set "pagefind": false in "config".`,
  );
}
