// Makes a component of a piece of a page's template, which sees the names of the page's script.
import {
  camelize,
  capitalize,
  defineComponent,
  getCurrentInstance,
  type Component,
  type ComponentOptions,
  type FunctionalComponent,
} from 'vue';
import type { Template } from './contract.ts';
import type { Instance, OpenPage } from './page.ts';

/** The variables of the `v-for` and `v-slot` around a place. */
export type Scope = Record<string, unknown>;

const failure = (reason: string): Error => Object.assign(new Error(reason), { reason });

/** In the place of a component that failed. */
const OnlyChildren: FunctionalComponent = (_, { slots }) => Object.values(slots).map((slot) => slot?.({}));
OnlyChildren.inheritAttrs = false;

function lookUp<T>(find: (name: string) => T): Record<string, T> {
  return new Proxy({}, { get: (_, name) => (typeof name === 'string' ? find(name) : undefined) });
}

/** What a template's expressions are evaluated against. */
function contextOf(scope: () => Scope, { instance, themeError }: OpenPage): object {
  const { setupState } = instance;
  const options = instance.proxy as unknown as Scope;
  const holderOf = (name: string): Scope => [scope(), setupState].find((own) => Object.hasOwn(own, name)) ?? options;
  return new Proxy(
    {},
    {
      get(_, name: string): unknown {
        const holder = holderOf(name);
        // Vue would show nothing, and the author would not learn of it.
        if (import.meta.env.SSR && holder === options && !(name in options))
          throw (name.startsWith('$') && themeError) || failure(`the page's script does not define "${name}"`);
        return holder[name];
      },
      set: (_, name: string, value) => Reflect.set(holderOf(name), name, value),
    },
  );
}

function findComponent(name: string, { instance, themeError }: OpenPage): unknown {
  const [head = '', ...path] = name.split('.');
  const spellings = [head, camelize(head), capitalize(camelize(head))];
  const owners = [instance.setupState, (instance.type as ComponentOptions).components, instance.appContext.components];
  const found: unknown = owners.flatMap((owner) => spellings.map((spelling) => owner?.[spelling])).find(Boolean);
  const component = path.reduce((outer, key) => (outer as Scope | undefined)?.[key], found);
  if (component) return component;
  if (spellings.some((spelling) => spelling in instance.setupState))
    throw failure('the module that it is imported from has no such component');
  throw themeError ?? failure('neither the page nor "enhanceApp" in its theme gives a component of that name');
}

/** `own` has the components that come before the page's, and `off` the names of those that failed. */
export function bindTemplate(
  template: Template,
  page: OpenPage,
  own: Record<string, Component>,
  off: string[],
): Component {
  const { setupState, refs, type } = page.instance;
  const contexts = new WeakMap<object, object>();
  const { render, ssrRender, __scopeId } = template as Template & { __scopeId?: string };
  // It is a fragment, since Vue cannot hydrate a component that is only an empty text.
  const bound = {
    render: (self: { $: Instance }, cache: unknown): unknown[] => [render?.(contexts.get(self.$), cache)],
    ssrRender(self: { $: Instance }, push: (html: string) => void, ...rest: unknown[]): void {
      push('<!--[-->');
      ssrRender?.(contexts.get(self.$), push, ...rest);
      push('<!--]-->');
    },
  };
  const component = defineComponent({
    props: { scope: Object },
    setup(props) {
      const instance = getCurrentInstance() as Instance;
      contexts.set(
        instance,
        contextOf(() => props.scope ?? {}, page),
      );
      // Vue puts the element of a `ref="name"` into the first two.
      Object.assign(instance, {
        setupState,
        refs,
        components: lookUp((name) => own[name] ?? (off.includes(name) ? OnlyChildren : findComponent(name, page))),
        directives: lookUp(
          (name) => setupState[`v${capitalize(camelize(name))}`] ?? (type as ComponentOptions).directives?.[name],
        ),
      });
    },
  });
  return Object.assign(component, bound, { __scopeId });
}
