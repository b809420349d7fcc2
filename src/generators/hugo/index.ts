import { redirectsIn } from '../../markdown/page-meta.ts';
import { asNumber } from '../../text/loose-values.ts';
import type { Generator } from '../generator.ts';

export const hugo: Generator = {
  name: 'Hugo',
  syntax: { readMeta: (front) => ({ order: asNumber(front.values.weight), redirects: redirectsIn(front, 'aliases') }) },
};
