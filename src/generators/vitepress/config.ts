import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { readScript } from '../../repository/scripts/read-script.ts';
import type { Setting } from '../../repository/scripts/setting.ts';
import { asList } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { publishedByGlobs } from '../page-globs.ts';
import { findConfigScript, firstKnown, packageFolder, WRAPPERS } from '../script-config.ts';
import { readIdentity } from './identity.ts';
import { findTemplates, isTemplate } from './templates.ts';

/** The site that a `.vitepress` folder configures. */
export function readVitePress(repo: Repository, folder: string): FoundSite | undefined {
  if (repo.list(folder).get('.vitepress') !== 'folder') return undefined;
  const home = joinPath(folder, '.vitepress');
  const file = findConfigScript(repo, home, 'config') ?? findConfigScript(repo, joinPath(home, 'config'), 'index');
  if (!file) return undefined;
  const problems: Problem[] = [];
  const config = readScript(repo, file, problems, { folder: packageFolder(repo, folder), wrappers: WRAPPERS });
  // A theme's package is often extended, and says nothing of the site's own files.
  const inherited = (...path: string[]): Setting => {
    const base = config.get('extends', ...path);
    return base.kind === 'unknown' ? config.get(...path) : firstKnown(config.get(...path), base);
  };
  const docs = inherited('srcDir').path(folder) ?? folder;
  const publicFolder = inherited('vite', 'publicDir');
  const served = (publicFolder.kind === 'primitive' ? publicFolder.path(docs) : undefined) ?? joinPath(docs, 'public');
  const exclude = [config.get('srcExclude').data(), config.get('extends', 'srcExclude').peek()].flatMap(asList);
  const isListed = publishedByGlobs(docs, { include: ['!**/dist/**/*.md'], exclude });
  problems.push(...findTemplates(repo, docs, isListed));
  return {
    docs,
    configFile: file,
    problems,
    identity: readIdentity(config.get('locales', 'root'), inherited),
    servedFolders: [served],
    publishes: (path) =>
      within(served, path) !== undefined || (isListed(path) && !isTemplate(within(docs, path) ?? '')),
  };
}
