import { joinPath } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';

const CONTENT = /(^|\/)src\/content\/docs$/;

function publicFolder(docs: string): string[] {
  return CONTENT.test(docs) ? [joinPath(docs.replace(CONTENT, ''), 'public')] : [];
}

/** A project that already builds its own Starlight site. */
export const starlight: Generator = {
  name: 'Starlight',
  recognise: (_, docs) => (CONTENT.test(docs) ? { docs, servedFolders: publicFolder(docs) } : undefined),
  conventions: { docsIn: (folder) => `${folder}/src/content/docs`, staticFolders: publicFolder },
  syntax: {
    importAliases(docs) {
      const source = [docs.replace(/\/?content\/docs$/, '')];
      return { '~/': source, '@/': source };
    },
  },
};
