// A page's script runs in an app of its own, which shows nothing. Its islands borrow that app's state and components.
import {
  createApp,
  createSSRApp,
  defineComponent,
  getCurrentInstance,
  h,
  onMounted,
  ref,
  Suspense,
  Teleport,
  type App,
  type Component,
  type ComponentInternalInstance,
  type ComponentOptions,
  type TeleportProps,
  type VNode,
} from 'vue';
import type { PageData } from '../contract.ts';
import { noteFailure, noteInteractive, noteSharedState } from '../interactive.ts';
import { isPage, type Template } from './contract.ts';

/** With the fields that Vue does not declare. Its version is locked. */
export interface Instance extends ComponentInternalInstance {
  setupState: Record<string, unknown>;
  provides: object;
  components: object;
  directives: object;
}

export interface OpenPage {
  instance: Instance;
  /** What kept the theme from registering everything. */
  themeError: unknown;
}

/** Its content joins the page once that is in a browser, inside the elements that the project's styles are confined to. */
const LateTeleport = defineComponent({
  inheritAttrs: false,
  setup(_, { attrs, slots }) {
    const isMounted = ref(false);
    onMounted(() => (isMounted.value = true));
    const content = (): VNode =>
      h('main', { role: 'none', style: 'display: contents' }, h('div', { class: 'da-own' }, slots.default?.()));
    return () => isMounted.value && h(Teleport, attrs as unknown as TeleportProps, content());
  },
});

/** Notes what only the options of a component show. */
const watchOptions: ComponentOptions = {
  beforeCreate() {
    const { type } = this.$ as { type: ComponentOptions };
    const all = [type, type.extends, ...(type.mixins ?? [])] as (ComponentOptions | undefined)[];
    if (all.some((options) => options?.mounted ?? options?.beforeMount ?? options?.watch)) noteInteractive();
    if (isPage(type) && (type.data ?? type.mounted)) noteSharedState();
  },
};

interface Settlers<T> {
  resolve(value: T): void;
  reject(error: unknown): void;
}

function deferred<T>(): Settlers<T> & { promise: Promise<T> } {
  const settlers = {} as Settlers<T>;
  const promise = new Promise<T>((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
}

let hydrated = 0;
const allHydrated = deferred<void>();

/** The page's `onMounted` waits for the islands that share its state, since it may change that, or look for them. */
export function noteHydrated(sharesState: boolean): void {
  hydrated += Number(sharesState);
  if (hydrated >= document.querySelectorAll('astro-island[client="load"]').length) allHydrated.resolve();
}

const Gate = defineComponent({ setup: () => allHydrated.promise.then(() => () => null) });

async function open({ page = {}, enhance }: Template, data: PageData): Promise<OpenPage> {
  const ready = deferred<Instance>();
  const script: Component = {
    ...page,
    // The stand-in for a script that does not compile throws when it is read.
    setup: page.setup,
    isPage: true,
    render: () => void ready.resolve(getCurrentInstance() as Instance),
  };
  const app: App = import.meta.env.SSR
    ? createSSRApp(script)
    : createApp(() => h(Suspense, null, () => h('div', [h(script), h(Gate)])));
  app.component('DaTeleport', LateTeleport);
  app.config.globalProperties.$noteInteractive = noteInteractive;
  const themeError = await enhance(app, data, allHydrated.promise);
  if (import.meta.env.SSR) {
    app.mixin(watchOptions);
    app.config.errorHandler = (error) => {
      noteFailure(error);
      ready.reject(error);
    };
    const { renderToString } = await import('vue/server-renderer');
    await Promise.all([renderToString(app), ready.promise]);
  } else app.mount(document.createElement('div'));
  return { instance: await ready.promise, themeError };
}

let opened: Promise<OpenPage> | undefined;

/** In a browser the script runs once. On the server it runs for each island, so that none depends on another. */
export function openPage(template: Template, data: PageData): Promise<OpenPage> {
  return import.meta.env.SSR ? open(template, data) : (opened ??= open(template, data));
}
