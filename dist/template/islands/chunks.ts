import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { VitePlugin } from '../confine.ts';
import { FILES, modulesOf, type Chunks, type IslandJob } from './contract.ts';

const LOADERS = 'docs-action:uses';

/**
 * Compiles each use by itself, so that one that fails to load takes no other with it. On the server they are loaded
 * through `docs-action:uses`. For browsers each is an entry, whose URL and stylesheets are written to a file.
 */
export function listChunks({ islands, base }: IslandJob): VitePlugin {
  const modules = [...new Set(islands.flatMap((island) => (island ? modulesOf(island.tree) : [])))];
  const emitted = new Map<string, string>();
  const entryOf = (module: string): string => path.resolve(FILES.uses, module);
  return {
    name: 'docs-action-chunks',
    resolveId: (id) => (id === LOADERS ? `\0${id}` : null),
    load(id) {
      if (id !== `\0${LOADERS}`) return null;
      const loaders = modules.map((name) => `${JSON.stringify(name)}: () => import(${JSON.stringify(entryOf(name))})`);
      return `export default {${this.environment.name === 'client' ? '' : loaders.join(',')}};`;
    },
    buildStart() {
      if (this.environment.name !== 'client') return;
      for (const module of [FILES.sass, ...modules])
        emitted.set(module, this.emitFile({ type: 'chunk', id: entryOf(module), preserveSignature: 'strict' }));
    },
    writeBundle(_, bundle) {
      if (this.environment.name !== 'client') return;
      const stylesOf = (file: string, seen: Set<string>): string[] => {
        const chunk = bundle[file];
        if (seen.has(file) || chunk?.type !== 'chunk') return [];
        seen.add(file);
        const imported = [...chunk.imports, ...chunk.dynamicImports];
        return [...imported.flatMap((name) => stylesOf(name, seen)), ...(chunk.viteMetadata?.importedCss ?? [])];
      };
      const chunks = [...emitted].map(([module, reference]) => {
        const file = this.getFileName(reference);
        return [module, { url: `${base}/${file}`, styles: stylesOf(file, new Set()).map((css) => `${base}/${css}`) }];
      });
      writeFileSync(FILES.chunks, JSON.stringify(Object.fromEntries(chunks) as Chunks));
    },
  };
}
