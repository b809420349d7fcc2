import * as site from 'docs-action:site';
import pages from 'docs-action:pages';
import { withBase } from './addresses.ts';
import type { LanguageData, PagesData, SiteData, VersionData } from './data.ts';

export interface Doc {
  id: string;
  path: string;
}

export interface Version extends Omit<VersionData, 'route'> {
  path: string;
  mainDocId: string;
  docs: Doc[];
  draftIds: string[];
}

export interface DocsPlugin {
  path: string;
  versions: Version[];
}

const made = new Map<LanguageData, Record<string, DocsPlugin>>();

function pluginIn(language: LanguageData, id: string, { route, versions }: SiteData['docs'][string]): DocsPlugin {
  const pathOf = (below: string): string => withBase(`/${below}`, language, true);
  return {
    path: pathOf(route),
    versions: versions.map(({ route: start, ...version }) => {
      const { mainDocId = '', docs = [] } = (pages as PagesData)[id]?.[version.name] ?? {};
      const listed = docs.map((doc) => ({ id: doc.id, path: pathOf(doc.route) }));
      return { ...version, path: pathOf(start), mainDocId, docs: listed, draftIds: [] };
    }),
  };
}

/** The global data of each docs plugin, by its id. */
export function docsIn(language: LanguageData): Record<string, DocsPlugin> {
  const plugins = Object.entries((site as SiteData).docs);
  const all = made.get(language) ?? Object.fromEntries(plugins.map(([id, own]) => [id, pluginIn(language, id, own)]));
  made.set(language, all);
  return all;
}
