import { pagefindUserConfig } from 'virtual:starlight/pagefind-config';
import { NAMES_FOLDER, scopeKey, type Scope } from '../../search/format.ts';
import { NameIndex } from '../../search/name-index.ts';
import type { Sources } from '../../search/results.ts';
import { preloadText, searchText } from './text.ts';

const base = import.meta.env.BASE_URL.replace(/\/$/, '');

async function load(file: string): Promise<unknown> {
  return (await fetch(`${base}/pagefind/${NAMES_FOLDER}/${file}`)).json();
}

/** The two indexes of the page's language and version. A version that has none is searched in the default one. */
export async function openSources(versionLabel: string | undefined): Promise<Sources> {
  const scopes = (await load('index.json').catch(() => ({}))) as Record<string, Scope>;
  const { lang } = document.documentElement;
  const scope = scopes[scopeKey(lang, versionLabel)] ?? scopes[scopeKey(lang)];
  const options = { base, version: scope?.version, pagefind: pagefindUserConfig };
  void preloadText(options);
  const isMerged = Boolean(pagefindUserConfig.mergeIndex?.length);
  return { base, isMerged, names: new NameIndex(scope, load), text: (query) => searchText(query, options) };
}
