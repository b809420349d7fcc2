// The module `vitepress`, as pages and components import it.
import { defineComponent, h, inject, onMounted, shallowRef, type Component } from 'vue';
import { dataSymbol, routerSymbol, site, type Data, type Router } from './data.ts';

export { dataSymbol, inBrowser } from './data.ts';

export const useData = (): Data => inject(dataSymbol) as Data;
export const useRouter = (): Router => inject(routerSymbol) as Router;
export const useRoute = (): Router['route'] => useRouter().route;

export function withBase(path: string): string {
  return /^\/(?!\/)/.test(path) ? site.base + path.slice(1) : path;
}

/** A page's content is there from the start, and never changes. */
export function onContentUpdated(callback: () => unknown): void {
  onMounted(callback);
}

export function getScrollOffset(): number {
  return parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
}

/** A component that is loaded, and rendered, only in a browser. `args` are its props and slots. */
export function defineClientComponent(
  load: () => Promise<Component | { default: Component }>,
  args: [object?, Record<string, () => unknown>?] = [],
  onLoaded?: () => unknown,
): Component {
  return defineComponent(() => {
    const component = shallowRef<Component>();
    onMounted(async () => {
      const loaded = await load();
      component.value = 'default' in loaded ? (loaded.default as Component) : loaded;
      await onLoaded?.();
    });
    return () => component.value && h(component.value, ...args);
  });
}

/** Only a layout has a use for it, and none is rendered. */
export const Content: Component = () => null;
