import type { Hints } from '../../markdown/hints.ts';
import type { Repository } from '../../repository/repository.ts';
import { folderId } from '../../text/page-ids.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import type { Generator } from '../generator.ts';
import { publishedByGlobs } from '../page-globs.ts';
import { homesOf } from '../script-config.ts';
import { hasSign } from '../signs.ts';
import { readConfig } from './config.ts';
import { EXCLUDED } from './docs-plugins.ts';
import { findSidebars } from './sidebars.ts';
import { DOCUSAURUS } from './name.ts';
import { syntax } from './syntax.ts';

const SIGN = /^(docusaurus\.config\.\w+|sidebars\.(json|[cm]?[jt]s))$/;
const CATEGORY_FILES = ['_category_.json', '_category_.yml', '_category_.yaml'];

function staticFolders(docs: string): string[] {
  return [docs, parentOf(docs), 'website', ''].map((folder) => joinPath(folder, 'static'));
}

/** A slug starts at the page's folder, unless it has a slash in front. */
function slugOf(path: string, { slug }: Hints): string | undefined {
  return slug === undefined || slug.startsWith('/') ? slug : `${folderId(parentOf(path))}/${slug}`;
}

function configuredIn(repo: Repository, folder: string, wanted?: string): FoundSite | undefined {
  const site = readConfig(repo, folder, wanted);
  return site && { ...site, linksFromTop: true, slugOf };
}

function recognise(repo: Repository, docs: string): FoundSite | undefined {
  if (!hasSign(repo, docs, SIGN)) return undefined;
  const configured = homesOf(docs)
    .map((folder) => configuredIn(repo, folder, docs))
    .find((site) => site?.docs === docs);
  const site = configured ?? {
    docs,
    publishes: publishedByGlobs(docs, { exclude: EXCLUDED }),
    linksFromTop: true,
    slugOf,
  };
  return { ...site, servedFolders: staticFolders(docs) };
}

export const docusaurus: Generator = {
  name: DOCUSAURUS,
  configuredIn,
  recognise,
  conventions: {
    describesSite: (_, file) => [...CATEGORY_FILES, 'sidebars.json'].includes(nameOf(file)),
    folderFiles: CATEGORY_FILES,
    staticFolders,
    findToc: findSidebars,
  },
  syntax,
};
