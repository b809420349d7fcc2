import { usePage } from 'docs-action:page';
import { useLanguage } from '../../shared/addresses.ts';
import { docsIn, type Doc, type DocsPlugin, type Version } from '../../shared/docs-data.ts';

interface ActivePlugin {
  pluginId: string;
  pluginData: DocsPlugin;
}

interface DocContext {
  activeVersion?: Version;
  activeDoc?: Doc;
  alternateDocVersions: Record<string, Doc>;
}

const asFolder = (path: string): string => decodeURI(path).replace(/\/?$/, '/');

/** Of those whose path the page is below, the one with the longest. */
function useNearest<T>(items: T[], pathOf: (item: T) => string): T | undefined {
  const page = asFolder(usePage().path);
  return items
    .filter((item) => page.startsWith(asFolder(pathOf(item))))
    .sort((a, b) => pathOf(b).length - pathOf(a).length)[0];
}

export function useAllDocsData(): Record<string, DocsPlugin> {
  return docsIn(useLanguage());
}

export function useDocsData(pluginId = 'default'): DocsPlugin {
  const data = useAllDocsData()[pluginId];
  if (!data) throw new Error(`No docs plugin has the id ${pluginId}`);
  return data;
}

export function useActivePlugin(): ActivePlugin | undefined {
  const plugins = Object.entries(useAllDocsData()).map(([pluginId, pluginData]) => ({ pluginId, pluginData }));
  return useNearest(plugins, ({ pluginData }) => pluginData.path);
}

export function useVersions(pluginId?: string): Version[] {
  return useDocsData(pluginId).versions;
}

export function useLatestVersion(pluginId?: string): Version | undefined {
  return useVersions(pluginId).find(({ isLast }) => isLast);
}

export function useActiveVersion(pluginId?: string): Version | undefined {
  return useNearest(useVersions(pluginId), ({ path }) => path);
}

export function useActivePluginAndVersion(): { activePlugin: ActivePlugin; activeVersion?: Version } | undefined {
  const activePlugin = useActivePlugin();
  const activeVersion = useNearest(activePlugin?.pluginData.versions ?? [], ({ path }) => path);
  return activePlugin && { activePlugin, activeVersion };
}

export function useActiveDocContext(pluginId?: string): DocContext {
  const page = asFolder(usePage().path);
  const activeVersion = useActiveVersion(pluginId);
  const activeDoc = activeVersion?.docs.find(({ path }) => asFolder(path) === page);
  const alternates = useVersions(pluginId).flatMap(({ name, docs }) =>
    docs.filter(({ id }) => id === activeDoc?.id).map((doc) => [name, doc] as const),
  );
  return { activeVersion, activeDoc, alternateDocVersions: Object.fromEntries(alternates) };
}

export function useDocVersionSuggestions(pluginId?: string): object {
  const latest = useLatestVersion(pluginId);
  const { alternateDocVersions } = useActiveDocContext(pluginId);
  return { latestVersionSuggestion: latest, latestDocSuggestion: alternateDocVersions[latest?.name ?? ''] };
}

export function useDocsVersion(): object {
  const { activePlugin, activeVersion } = useActivePluginAndVersion() ?? {};
  const { name, label, isLast } = activeVersion ?? {};
  return { pluginId: activePlugin?.pluginId, version: name, label, isLast };
}

/** The picker of versions remembers none. */
export function useDocsPreferredVersion(): object {
  return { preferredVersion: null, savePreferredVersionName: () => undefined };
}

export function useDoc(): object {
  const { title, path, frontMatter } = usePage();
  const { activeDoc, activeVersion } = useActiveDocContext(useActivePlugin()?.pluginId);
  const { description } = frontMatter;
  const metadata = { id: activeDoc?.id, title, description, permalink: path, version: activeVersion?.name };
  return { frontMatter, metadata: { ...metadata, frontMatter }, contentTitle: title, assets: {} };
}
