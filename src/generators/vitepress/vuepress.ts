import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { readDataSettings, readScript } from '../../repository/scripts/read-script.ts';
import { asList } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { publishedByGlobs } from '../page-globs.ts';
import { findConfigScript, packageFolder, WRAPPERS } from '../script-config.ts';
import { readIdentity } from './identity.ts';

/** The site that a `.vuepress` folder configures. Its docs are the folder around it. */
export function readVuePress(repo: Repository, docs: string): FoundSite | undefined {
  if (repo.list(docs).get('.vuepress') !== 'folder') return undefined;
  const home = joinPath(docs, '.vuepress');
  const folder = packageFolder(repo, docs);
  const script = findConfigScript(repo, folder, 'vuepress.config') ?? findConfigScript(repo, home, 'config');
  const file =
    script ?? ['config.yml', 'config.toml'].map((name) => joinPath(home, name)).find((item) => repo.isFile(item));
  if (!file) return undefined;
  const problems: Problem[] = [];
  const config = script
    ? readScript(repo, file, problems, { folder, wrappers: WRAPPERS })
    : readDataSettings(repo, file, problems);
  const include = ['pagePatterns', 'patterns'].flatMap((key) => asList(config.get(key).data()));
  return {
    docs,
    configFile: file,
    problems,
    identity: readIdentity(config.get('locales', '/'), (key) => config.get(key)),
    servedFolders: [config.get('public').path(folder) ?? joinPath(home, 'public')],
    // Its default patterns leave out `.vuepress`, whose `public` folder is served all the same.
    publishes: publishedByGlobs(docs, { include: include.filter((glob) => !glob.includes('.vuepress')) }),
  };
}
