import { nameOf } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { findLinkList, isLinkList } from '../shared/link-lists.ts';
import { CONFIG_FILE, readBook } from './config.ts';
import { mdbookDialect } from './dialect.ts';
import { folded } from './fold.ts';
import { MDBOOK } from './name.ts';
import { admonish, headingIds, hiddenLines, mathJax } from './page-syntax.ts';

export const mdbook: Generator = {
  name: MDBOOK,
  configuredIn: readBook,
  conventions: {
    // A `SUMMARY.md` that is prose is a page like any other.
    describesSite: (repo, file) =>
      nameOf(file) === CONFIG_FILE || (nameOf(file) === 'SUMMARY.md' && isLinkList(repo.text(file) ?? '')),
    findToc: (search) => folded(search, findLinkList(search, /^SUMMARY\.md$/)),
  },
  syntax: {
    dialects: [mathJax, mdbookDialect, hiddenLines, admonish],
    headingIds,
    region: { start: /\bANCHOR: *([\w.-]*)/, end: /\bANCHOR_END: *([\w.-]*)/ },
  },
};
