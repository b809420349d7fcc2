// Prepares a page's app as VitePress does, and runs the theme's `enhanceApp` on it.
import { defineComponent, onMounted, ref, type App } from 'vue';
import type { Enhance } from '../../../template/islands/vue/contract.ts';
import { VPBadge } from './badge.ts';
import { dataOf, dataSymbol, routerSymbol } from './data.ts';

interface Theme {
  extends?: Theme;
  enhanceApp?(context: object): unknown;
}

const ClientOnly = defineComponent((_, { slots }) => {
  const isMounted = ref(false);
  onMounted(() => (isMounted.value = true));
  return () => isMounted.value && slots.default?.();
});

/** `loadTheme` imports the theme's entry. A part of it that fails costs only what that would have registered. */
export function enhancer(loadTheme?: () => Promise<{ default: Theme }>): Enhance {
  return async (app, page, hydrated) => {
    const { data, router } = dataOf(page, hydrated);
    app.provide(dataSymbol, data).provide(routerSymbol, router);
    app.component('Badge', VPBadge).component('ClientOnly', ClientOnly);
    Object.assign(app.config.globalProperties, { $frontmatter: page.frontMatter, $params: undefined });

    const errors: unknown[] = [];
    const use = app.use.bind(app);
    app.use = (...args: Parameters<App['use']>): App => {
      try {
        use(...args);
      } catch (error) {
        errors.push(error);
      }
      return app;
    };
    const enhance = async (theme?: Theme): Promise<void> => {
      if (theme?.extends) await enhance(theme.extends).catch((error: unknown) => errors.push(error));
      await theme?.enhanceApp?.({ app, router, siteData: data.site });
    };
    await loadTheme?.()
      .then((entry) => enhance(entry.default))
      .catch((error: unknown) => errors.push(error));
    return errors[0];
  };
}
