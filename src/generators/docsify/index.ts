import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { dollarsOf } from '../shared/dollars.ts';
import { findLinkList } from '../shared/link-lists.ts';
import { hasSign } from '../shared/signs.ts';
import { alertDialect } from './alerts.ts';
import { docsifyDialect } from './dialect.ts';
import { coverOf } from './includes.ts';
import { NAME } from './name.ts';
import { headingIds, linkDialect } from './page-syntax.ts';
import { readSite } from './site.ts';

export const docsify: Generator = {
  name: NAME,
  recognise(repo, docs) {
    const configFile = [docs, parentOf(docs)]
      .map((folder) => joinPath(folder, 'index.html'))
      .find((file) => repo.text(file)?.includes('$docsify'));
    if (configFile) return readSite(repo, docs, configFile);
    return hasSign(repo, docs, /^_sidebar\.md$/) ? { docs, linksFromTop: true } : undefined;
  },
  conventions: {
    describesSite: (_, file) => /^_(sidebar|navbar)\.md$/i.test(nameOf(file)),
    findToc(search) {
      const toc = findLinkList(search, /^_sidebar\.md$/i);
      return toc && { ...toc, header: findLinkList(search, /^_navbar\.md$/i)?.items };
    },
  },
  syntax: {
    dialects: [docsifyDialect, linkDialect, alertDialect],
    headingIds,
    dollars: dollarsOf(NAME),
    convertFrontMatter: (_, context) => coverOf(context),
  },
};
