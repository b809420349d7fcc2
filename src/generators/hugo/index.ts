import { redirectsIn } from '../../markdown/page-meta.ts';
import { asNumber } from '../../text/loose-values.ts';
import type { Generator } from '../generator.ts';
import { readHugoSite } from './config.ts';

const CONTENT = /(^|\/)content(\/[^/]+)?$/;

export const hugo: Generator = {
  name: 'Hugo',
  configuredIn: readHugoSite,
  conventions: { staticFolders: (docs) => (CONTENT.test(docs) ? [docs.replace(CONTENT, '$1static')] : []) },
  syntax: { readMeta: (front) => ({ order: asNumber(front.values.weight), redirects: redirectsIn(front, 'aliases') }) },
};
