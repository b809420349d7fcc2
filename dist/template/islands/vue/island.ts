import {
  defineComponent,
  getCurrentInstance,
  h,
  onMounted,
  type Component,
  type FunctionalComponent,
  type PropType,
  type VNode,
  type VNodeArrayChildren,
} from 'vue';
import { loadUses, slotsOf } from '../browser.ts';
import type { IslandNode, IslandProps, UseNode } from '../contract.ts';
import { noteFailure } from '../interactive.ts';
import { bindTemplate, type Scope } from './bind-template.ts';
import { CONDITIONAL, PART, type Template } from './contract.ts';
import { noteHydrated, openPage, type Instance, type OpenPage } from './page.ts';

interface Loaded {
  off: string[];
  templates: Map<string, Template>;
  slots: Map<number, string>;
  /** Missing if every template is off. */
  page?: OpenPage;
  /** A component that is made anew would lose its state. */
  bound: Map<UseNode, Component>;
}

const isUse = (node: IslandNode): node is UseNode => typeof node !== 'string' && 'module' in node;
const isTemplate = (module: string): boolean => module.endsWith('.vue');

/** The children of a use's part. All else in the use is what shows if its template fails. */
function findPart(nodes: IslandNode[], name: string): IslandNode[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string' || !('tag' in node)) return [];
    const own = node.attributes['data-part'];
    if (own === undefined) return findPart(node.children, name);
    return own === name ? node.children : [];
  });
}

function bind(use: UseNode, template: Template, page: OpenPage, loaded: Loaded): Component {
  const Part: FunctionalComponent<{ name: string; scope?: Scope }> = ({ name, scope }) =>
    buildAll(findPart(use.children, name), scope ?? {}, loaded);
  Part.props = ['name', 'scope'];
  const off = use.children.filter(isUse).filter(({ module }) => loaded.off.includes(module));
  const bound = bindTemplate(
    template,
    page,
    { [PART]: Part },
    off.map(({ name }) => name.slice(1, -1)),
  );
  loaded.bound.set(use, bound);
  return bound;
}

function buildSlot(slot: number, { slots }: Loaded): VNode {
  // With no children here, hydration leaves alone what the page has there.
  const onVnodeMounted = ({ el }: VNode): void => {
    if (el && !el.firstChild) el.innerHTML = slots.get(slot) ?? '';
  };
  return h('da-slot', { 'data-slot': slot, ...(!import.meta.env.SSR && { onVnodeMounted }) });
}

function buildAll(nodes: IslandNode[], scope: Scope, loaded: Loaded): VNodeArrayChildren {
  return nodes.flatMap((node): VNodeArrayChildren => {
    if (typeof node === 'string') return [node];
    if ('slot' in node) return [buildSlot(node.slot, loaded)];
    if ('tag' in node) {
      const part = node.attributes['data-part'];
      if (part?.endsWith(CONDITIONAL)) return [];
      const children = buildAll(node.children, scope, loaded);
      return part === undefined ? [h(node.tag, node.attributes, children)] : children;
    }
    const template = loaded.templates.get(node.module);
    if (!template || !loaded.page) return buildAll(node.children, scope, loaded);
    return [h(loaded.bound.get(node) ?? bind(node, template, loaded.page, loaded), { scope })];
  });
}

async function load(props: IslandProps): Promise<Loaded> {
  const slots = slotsOf(props);
  const templates = new Map([...(await loadUses<Template>(props))].filter(([module]) => isTemplate(module)));
  const [first] = templates.values();
  return { off: props.off, templates, slots, page: first && (await openPage(first, props.page)), bound: new Map() };
}

/** Puts an island into the page's app, as if the page's script were its parent. */
function joinPage(island: Instance, { appContext, provides }: Instance): void {
  const config = { ...appContext.config, idPrefix: island.appContext.config.idPrefix };
  Object.assign(island, { appContext: { ...appContext, config }, provides });
}

const required = <T>(): { type: PropType<T>; required: true } => ({ type: null as never, required: true });

/** One outermost piece of Vue in a page, with all that is inside it. */
export const Island = defineComponent({
  props: {
    tree: required<IslandProps['tree']>(),
    page: required<IslandProps['page']>(),
    off: required<IslandProps['off']>(),
    live: Object as PropType<IslandProps['live']>,
  },
  async setup(props) {
    const instance = getCurrentInstance() as Instance;
    if (!import.meta.env.SSR) onMounted(() => noteHydrated(props.live?.sharesState ?? false));
    const loaded = await load(props).catch((error: unknown) => {
      if (!import.meta.env.SSR) throw error;
      noteFailure(error);
    });
    if (loaded?.page) joinPage(instance, loaded.page.instance);
    // Astro waits for an element of the island to be seen, and the component may have none yet.
    const marker = (): VNode[] =>
      props.live && !props.live.sharesState ? [h('span', { class: 'da-island-end' })] : [];
    return () => loaded && [...buildAll([props.tree], {}, loaded), ...marker()];
  },
});
