// Compiles the components of MDX pages, with the packages of their repository.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { VitePlugin } from '../confine.ts';
import { culpritsOf } from '../islands/failures.ts';
import { resolveImports, whyAbsent, type ImportRules } from '../islands/resolve.ts';
import { NATIVE_CODE, READS, ROOT, type NativeCode } from './contract.ts';

const inProject = (file: string): string => path.resolve(file).replaceAll('\\', '/');

/** There must be one copy of Astro, of Starlight, and of each theme and plugin. Vite has the modules with a colon. */
function toolchainPattern(): RegExp {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as { dependencies: object };
  const names = Object.keys(dependencies).map((name) => name.replaceAll('.', '\\.'));
  return new RegExp(`^(${names.join('|')})(/|$)`);
}

/** A component's script is compiled apart from it, and would fail only in a reader's browser. */
function checkScripts(broken: Map<string, string>): VitePlugin {
  return {
    name: 'docs-action-scripts',
    applyToEnvironment: ({ name }) => name === 'client',
    buildEnd(): void {
      const failures = [...this.getModuleIds()].flatMap((id) => {
        const [reason] = whyAbsent(id) ?? [];
        if (reason === undefined) return [];
        const above = new Set([id]);
        for (const item of above) for (const next of this.getModuleInfo(item)?.importers ?? []) above.add(next);
        return [...above].flatMap((item) =>
          item.includes('.astro?') ? { file: item.replace(/\?.*/s, ''), reason } : [],
        );
      });
      for (const { file, reason } of failures) broken.set(file, reason);
      if (failures[0]) throw new Error(`A script cannot be compiled, because ${failures[0].reason}.`);
    },
  };
}

/** The staged Astro components that hold one of another framework, each with the reason. */
function holdingOthers({ imports }: NativeCode): [file: string, reason: string][] {
  return Object.entries(imports).flatMap(([file, targets]): [string, string][] => {
    const other = Object.values(targets).find((target) => /\.([jt]sx|vue|svelte)$/.test(target));
    if (!other || !file.endsWith('.astro')) return [];
    return [
      [inProject(file), `it holds ${path.basename(other)}, and only a page can use a component of another framework`],
    ];
  });
}

/** Calls `build` until no more files turn out not to compile. Each gives way to a module that says so when it is used. */
export async function buildWithComponents(build: (plugins: VitePlugin[]) => Promise<void>): Promise<void> {
  const code = JSON.parse(readFileSync(NATIVE_CODE, 'utf8')) as NativeCode;
  const job = { ...code, root: readFileSync(ROOT, 'utf8') };
  const broken = new Map<string, string>();
  const reads = new Set<string>();
  const rules: ImportRules = { own: /^(repo|src\/content\/docs)\//, toolchain: toolchainPattern(), isForAstro: true };
  // Vite would leave to Node a package that the toolchain has too, and follow no link, of which pnpm's packages are made.
  const findPackages: VitePlugin = {
    name: 'docs-action-packages',
    configResolved(config): void {
      // A plugin may have added a framework.
      if (!config.plugins.some(({ name }) => /^@astrojs\/(p?react|vue|svelte|solid)/.test(name)))
        for (const [file, reason] of holdingOthers(code)) broken.set(file, reason);
      const find = config.createResolver({ preserveSymlinks: false, noExternal: true });
      rules.findPackage = (specifier, importer, isForServer) =>
        find(specifier, importer, false, isForServer).catch(() => undefined);
    },
  };
  const pages = `${inProject('src/content/docs')}/`;

  for (;;) {
    const known = broken.size;
    try {
      await build([findPackages, resolveImports(job, broken, reads, rules), checkScripts(broken)]);
      return writeFileSync(READS, JSON.stringify([...reads].sort()));
    } catch (error) {
      for (const [file, reason] of culpritsOf(error))
        if (!broken.has(file) && !file.startsWith(pages)) broken.set(file, reason);
      if (broken.size === known) throw error;
    }
  }
}
