import type { Syntax } from '../../markdown/dialects/dialect.ts';
import { asBoolean, asNumber, asText } from '../../text/loose-values.ts';
import { docusaurusComponents } from './components.ts';
import { docusaurusDialect } from './dialect.ts';
import { pageSyntax, plainUrl, readsAsMdx, siteFolders } from './page-syntax.ts';
import { tabBlocks } from './tab-blocks.ts';

export const syntax: Syntax = {
  dialects: [pageSyntax, tabBlocks, docusaurusDialect],
  readsAsMdx,
  plainUrl,
  components: docusaurusComponents,
  urlHelpers: ['useBaseUrl', 'require'],
  importAliases: (docs, context) => ({ '@site/': siteFolders(docs, context) }),
  readMeta: ({ values }) => ({
    label: asText(values.sidebar_label),
    order: asNumber(values.sidebar_position),
    hidden: asBoolean(values.unlisted),
    docId: asText(values.id),
  }),
};
