import { joinPath, parentOf } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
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
    return book && !book.hasRoot ? { ...book.site, docs } : undefined;
  },
  syntax: { dialects: [gitbookDialect, htmlDialect], templateTags: TEMPLATE_TAGS },
};
