import type { Syntax } from '../../markdown/dialects/dialect.ts';
import { asBoolean, asNumber, asText } from '../../text/loose-values.ts';
import { docusaurusComponents } from './components.ts';
import { docusaurusDialect } from './dialect.ts';
import { parentOf } from '../../text/paths.ts';

export const syntax: Syntax = {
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
};
