import { filesBelow } from '../../repository/listing.ts';
import { isPage } from '../../text/file-types.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { dollarsOf } from '../shared/dollars.ts';
import { conditionsDialect } from './conditions.ts';
import { gitbookDialect, TEMPLATE_TAGS } from './dialect.ts';
import { htmlDialect } from './html.ts';
import { NAME } from './name.ts';
import { readBook } from './site.ts';

export const gitbook: Generator = {
  name: NAME,
  configuredIn(repo, folder) {
    const book = readBook(repo, folder);
    if (!book) return undefined;
    // With no `root`, the book is the folder itself, unless its docs lie in a usual place.
    const isWhole =
      repo.isFile(joinPath(folder, 'SUMMARY.md')) &&
      ![...repo.list(folder).keys()].some((name) => /^(docs?|documentation)$/i.test(name));
    return book.hasRoot || isWhole ? book.site : undefined;
  },
  recognise(repo, docs) {
    const book = readBook(repo, docs) ?? readBook(repo, parentOf(docs));
    if (!book || book.hasRoot) return undefined;
    // A folder of which the book around it has no page is no part of that book.
    const { site } = book;
    const isPart = site.docs === docs || filesBelow(repo, docs, (file) => !site.publishes?.(file)).some(isPage);
    return isPart ? { ...site, docs } : undefined;
  },
  syntax: {
    dialects: [conditionsDialect, gitbookDialect, htmlDialect],
    dollars: dollarsOf(NAME),
    templateTags: TEMPLATE_TAGS,
  },
};
