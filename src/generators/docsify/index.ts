import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { findLinkList } from '../link-lists.ts';
import { hasSign } from '../signs.ts';
import { docsifyDialect } from './dialect.ts';
import { headingIds, linkDialect, NAME } from './page-syntax.ts';

export const docsify: Generator = {
  name: NAME,
  recognise: (repo, docs) =>
    hasSign(repo, docs, /^_sidebar\.md$/) ||
    [docs, parentOf(docs)].some((folder) => repo.text(joinPath(folder, 'index.html'))?.includes('$docsify'))
      ? { docs, linksFromTop: true }
      : undefined,
  conventions: {
    describesSite: (_, file) => /^_(sidebar|navbar)\.md$/i.test(nameOf(file)),
    findToc(search) {
      const toc = findLinkList(search, /^_sidebar\.md$/i);
      return toc && { ...toc, header: findLinkList(search, /^_navbar\.md$/i)?.items };
    },
  },
  syntax: { dialects: [docsifyDialect, linkDialect], headingIds },
};
