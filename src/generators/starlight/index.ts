import type { Repository } from '../../repository/repository.ts';
import { joinPath } from '../../text/paths.ts';
import type { FoundSite, Generator } from '../generator.ts';
import { publishedByStarlight, readConfig } from './config.ts';

const CONTENT = /(^|\/)src\/content\/docs$/;

function publicFolder(docs: string): string[] {
  return CONTENT.test(docs) ? [joinPath(docs.replace(CONTENT, ''), 'public')] : [];
}

function recognise(repo: Repository, docs: string): FoundSite | undefined {
  if (!CONTENT.test(docs)) return undefined;
  const configured = readConfig(repo, docs.replace(CONTENT, ''));
  if (configured?.docs === docs) return configured;
  return { docs, servedFolders: publicFolder(docs), publishes: publishedByStarlight(repo, docs) };
}

/** A project that already builds its own Starlight site. */
export const starlight: Generator = {
  name: 'Starlight',
  configuredIn: readConfig,
  recognise,
  conventions: { docsIn: (folder) => `${folder}/src/content/docs`, staticFolders: publicFolder },
  syntax: {
    importAliases(docs) {
      const source = [docs.replace(/\/?content\/docs$/, '')];
      return { '~/': source, '@/': source };
    },
  },
};
