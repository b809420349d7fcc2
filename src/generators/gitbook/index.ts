import type { Generator } from '../generator.ts';
import { GITBOOK_TAG, gitbookDialect } from './dialect.ts';

export const gitbook: Generator = {
  name: 'GitBook',
  syntax: { dialects: [gitbookDialect], templateTags: GITBOOK_TAG },
};
