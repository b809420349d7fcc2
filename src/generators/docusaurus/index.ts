import type { Hints } from '../../markdown/hints.ts';
import { asBoolean, asNumber, asText } from '../../text/loose-values.ts';
import { folderId } from '../../text/page-ids.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { hasSign } from '../signs.ts';
import { docusaurusComponents } from './components.ts';
import { docusaurusDialect } from './dialect.ts';
import { findSidebars } from './sidebars.ts';

const SIGN = /^(docusaurus\.config\.\w+|sidebars\.(json|[cm]?[jt]s))$/;
const CATEGORY_FILES = ['_category_.json', '_category_.yml', '_category_.yaml'];

function staticFolders(docs: string): string[] {
  return [docs, parentOf(docs), 'website', ''].map((folder) => joinPath(folder, 'static'));
}

/** A slug starts at the page's folder, unless it has a slash in front. */
function urlOf(path: string, { slug }: Hints): string | undefined {
  return slug === undefined || slug.startsWith('/') ? slug : `${folderId(parentOf(path))}/${slug}`;
}

export const docusaurus: Generator = {
  name: 'Docusaurus',
  recognise: (repo, docs) =>
    hasSign(repo, docs, SIGN) ? { docs, servedFolders: staticFolders(docs), linksFromTop: true, urlOf } : undefined,
  conventions: {
    describesSite: (_, file) => [...CATEGORY_FILES, 'sidebars.json'].includes(nameOf(file)),
    folderFiles: CATEGORY_FILES,
    staticFolders,
    findToc: findSidebars,
  },
  syntax: {
    dialects: [docusaurusDialect],
    components: docusaurusComponents,
    urlHelpers: ['useBaseUrl', 'require'],
    importAliases: (docs) => ({ '@site/': [parentOf(docs), 'website', ''] }),
    readMeta: ({ values }) => ({
      label: asText(values.sidebar_label),
      order: asNumber(values.sidebar_position),
      hidden: asBoolean(values.unlisted),
      docId: asText(values.id),
    }),
  },
};
