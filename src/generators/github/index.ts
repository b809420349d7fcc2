import type { ExistingSite } from '../existing-site.ts';
import type { Generator } from '../generator.ts';
import { attachments } from './attachments.ts';
import { wikiLinks } from './wiki-links.ts';

/** Docs that are only read on github.com. What any other generator does not say is as here. */
export const github: Generator = {
  name: 'GitHub',
  syntax: { dialects: [wikiLinks, attachments], themeFragment: /#gh-(light|dark)-mode-only$/ },
};

export function plainSite(docs: string): ExistingSite {
  return {
    docs,
    identity: {},
    publishes: () => true,
    problems: [],
    servedFolders: [],
    linksFromTop: false,
    hasOwnAnchors: false,
    slugOf: (_, { slug }) => slug,
  };
}
