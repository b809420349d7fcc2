// What the modules that a page becomes, and the island that renders them, both know.
import type { App, ComponentOptions } from 'vue';
import type { PageData } from '../contract.ts';

/** Ends the name of the module that holds a page's scripts and styles, and no template. */
export const PAGE_ENDING = '.page.vue';

/** Ends the specifier of a theme's entry, which goes on without the stylesheets that cannot be had. */
export const ENTRY_QUERY = '?entry';

/** The component that stands, in a template, for the Markdown whose `data-part` is its `name`. */
export const PART = 'DaPart';

/** Ends the name of a part that is shown only on a condition. */
export const CONDITIONAL = '?';

/**
 * Registers what every page may use, and returns the error that kept it from registering everything. `hydrated` settles
 * once the page's state may differ from the server's, which on the server is never.
 */
export type Enhance = (app: App, page: PageData, hydrated: Promise<void>) => Promise<unknown>;

/** The default export of a use that is a template. A use that is a `.js` file only names a component of that template. */
export interface Template extends ComponentOptions {
  page?: ComponentOptions;
  enhance: Enhance;
}

/** Whether a component is a page's script. */
export function isPage(component: object): boolean {
  return 'isPage' in component;
}
