import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { AstroUserConfig } from 'astro';

export type VitePlugin = NonNullable<NonNullable<AstroUserConfig['vite']>['plugins']>[number];

/** Refuses to bundle a file from outside the project, which has only what the action chose to stage. */
export function confineImports(): VitePlugin {
  const roots = [process.cwd(), realpathSync('node_modules')];
  const isInside = (file: string): boolean =>
    roots.some(
      (root) => !/^\.\.($|[\\/])/.test(path.relative(root, file)) && !path.isAbsolute(path.relative(root, file)),
    );
  return {
    name: 'docs-action-confine',
    enforce: 'pre',
    load: {
      order: 'pre',
      handler(id): void {
        const file = id.replace(/\?.*$/s, '');
        if (path.isAbsolute(file) && !isInside(file) && existsSync(file))
          throw new Error(`"${path.basename(file)}" is outside the repository, so it cannot be imported.`);
      },
    },
  };
}
