import { useLanguage } from '../shared/addresses.ts';
import { docsIn } from '../shared/docs-data.ts';

export default function useGlobalData(): Record<string, Record<string, unknown>> {
  return { 'docusaurus-plugin-content-docs': docsIn(useLanguage()) };
}

/** Other plugins are not run. To say so is better than to let a component show an empty list. */
export function useAllPluginInstancesData(name: string): Record<string, unknown> {
  const data = useGlobalData()[name];
  if (data) return data;
  throw Object.assign(new Error(), { reason: `it needs the data of the plugin "${name}", which is not run` });
}

export function usePluginData(name: string, id = 'default'): unknown {
  return useAllPluginInstancesData(name)[id];
}
