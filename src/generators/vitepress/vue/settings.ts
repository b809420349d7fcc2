import type { PageContext } from '../../../markdown/context.ts';
import { VITEPRESS } from '../name.ts';

export interface VueSettings {
  /** The theme's entry, if it may register anything. */
  theme?: string;
  /** The site has plugins that may rewrite a page before Vue sees it. */
  hasPlugins: boolean;
}

/** Nothing, unless VitePress would make a Vue component of the page. */
export function vueSettingsOf(context: PageContext): VueSettings | undefined {
  const { file, generated } = context.request;
  if (!file.endsWith('.md') || generated?.isAlone) return undefined;
  return context.settingsOf<{ vue?: VueSettings }>(VITEPRESS)?.vue;
}
