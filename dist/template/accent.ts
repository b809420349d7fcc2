import { existsSync, readFileSync } from 'node:fs';
import type { VitePlugin } from './confine.ts';
import { FILES } from './contract.ts';

/**
 * Puts the site's colours at the end of Starlight's own. As custom CSS they would come before those, and
 * could not beat them without also beating some of what a theme or an author wrote.
 */
export function withAccent(): VitePlugin {
  return {
    name: 'docs-action-accent',
    enforce: 'pre',
    transform: (css, id) =>
      /@astrojs\/starlight\/.*style\/props\.css$/.test(id) && existsSync(FILES.accent)
        ? css + readFileSync(FILES.accent, 'utf8')
        : undefined,
  };
}
