import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { joinPath } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import type { Generator } from '../generator.ts';
import { publishedByStarlight, readConfig } from './config.ts';
import { STARLIGHT } from './name.ts';
import { syntax } from './syntax.ts';

const CONTENT = /(^|\/)src\/content\/docs$/;

function publicFolder(docs: string): string[] {
  return CONTENT.test(docs) ? [joinPath(docs.replace(CONTENT, ''), 'public')] : [];
}

function recognise(repo: Repository, docs: string): FoundSite | undefined {
  if (!CONTENT.test(docs)) return undefined;
  const configured = readConfig(repo, docs.replace(CONTENT, ''));
  if (configured?.docs === docs) return configured;
  const problems: Problem[] = [];
  return { docs, problems, servedFolders: publicFolder(docs), publishes: publishedByStarlight(repo, docs, problems) };
}

/** A project that already builds its own Starlight site. */
export const starlight: Generator = {
  name: STARLIGHT,
  configuredIn: readConfig,
  recognise,
  conventions: { docsIn: (folder) => `${folder}/src/content/docs`, staticFolders: publicFolder },
  syntax,
};
