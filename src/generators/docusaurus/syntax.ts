import type { Syntax } from '../../markdown/dialects/dialect.ts';
import { asBoolean, asNumber, asText } from '../../text/loose-values.ts';
import { dollarsOf } from '../shared/dollars.ts';
import { docusaurusComponents } from './components.ts';
import { docusaurusDialect } from './dialect.ts';
import { modulesFor, pageModule, provides, registeredIn } from './modules.ts';
import { DOCUSAURUS } from './name.ts';
import { fromRoot, pageSyntax, plainUrl, readsAsMdx, siteFolders } from './page-syntax.ts';
import { tabBlocks } from './tab-blocks.ts';

export const syntax: Syntax = {
  dialects: [pageSyntax, tabBlocks, docusaurusDialect],
  readsAsMdx,
  plainUrl,
  components: docusaurusComponents,
  urlHelpers: { useBaseUrl: fromRoot, require: (url) => url },
  dollars: dollarsOf(DOCUSAURUS),
  importAliases: (docs, context) => modulesFor(context)?.aliases ?? { '@site/': siteFolders(docs, context) },
  isReact: (context) => modulesFor(context) !== undefined,
  ownModules: /^@(theme(-\w+)?|docusaurus|generated)\//,
  provides,
  registeredIn,
  pageModule,
  readMeta: ({ values }) => ({
    label: asText(values.sidebar_label),
    order: asNumber(values.sidebar_position),
    hidden: asBoolean(values.unlisted),
    visibility: asBoolean(values.unlisted) ? 'unlisted' : undefined,
    docId: asText(values.id),
  }),
};
