import type { Container } from '../../markdown/constructs.ts';
import { joinPath } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { hasSign } from '../signs.ts';
import { vitepressDialect } from './dialect.ts';
import { convertHomeLayout } from './home-layout.ts';
import { VITEPRESS } from './name.ts';

function publicFolders(docs: string): string[] {
  return [joinPath(docs, 'public'), joinPath(docs, '.vuepress/public')];
}

const plain = (): Container => ({ type: 'group', children: [] });

/** With VuePress, which it grew out of. */
export const vitepress: Generator = {
  name: VITEPRESS,
  recognise: (repo, docs) =>
    hasSign(repo, docs, /^\.v(ite|ue)press$/) ? { docs, servedFolders: publicFolders(docs) } : undefined,
  conventions: { staticFolders: publicFolders },
  syntax: {
    dialects: [vitepressDialect],
    convertFrontMatter: convertHomeLayout,
    codeOptions: (meta) => meta.replace(/(^|\s)\[([^"]+)\](?=\s|$)/, '$1title="$2"'),
    containers: { 'code-group': () => ({ type: 'tabs', children: [] }), raw: plain, 'v-pre': plain },
  },
};
