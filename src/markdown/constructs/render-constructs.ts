import type { Element, ElementContent } from 'hast';
import { h, s } from 'hastscript';
import type { Parent, RootContent } from 'mdast';
import type { Handlers, State } from 'mdast-util-to-hast';
import { toString } from 'mdast-util-to-string';
import { iconMarkup } from '../../starlight/icons.ts';
import { renderVariant } from '../authoring/variants.ts';
import type { Aside, AsideKind, Details, IslandNode, Tab, Tabs, WikiLink } from './constructs.ts';
import type { PageContext } from '../context.ts';
import { anchorElement } from '../html/headings.ts';
import { labelSlot } from './label-slots.ts';

const ICONS: Record<AsideKind, string> = { note: 'information', tip: 'rocket', caution: 'warning', danger: 'error' };

/** How each construct becomes HTML. */
export function constructHandlers(context: PageContext): Handlers {
  let tabGroups = 0;
  return {
    aside: (state, node) => renderAside(state, node, context),
    details(state, { open, children: [title, ...body] }: Details) {
      return h(
        'details',
        { open },
        h('summary', state.all(captionOf(title, context))),
        blocksOf(state, { children: body }),
      );
    },
    tabs: (state, node) => renderTabs(state, node, `tabs-${++tabGroups}`, context),
    variant: (state, node) => renderVariant(state, node, context),
    group: blocksOf,
    island: (state, node: IslandNode) =>
      state.applyData(
        node,
        h(
          'span',
          node.data?.hName === 'div' && node.children.some(({ type }) => type === 'paragraph')
            ? state.wrap(state.all(node), true)
            : state.all(node),
        ),
      ),
    toc: () =>
      context.trust(h('nav.da-toc', { ariaLabel: labelSlot(context, 'contents'), dataPagefindIgnore: '' }), 'div'),
    wikiLink: (_, { slot, label }: WikiLink) => context.trust(h('span', { dataSource: label }, slot), 'span'),
  };
}

/** With a line break between blocks, as at the top of a page. */
function blocksOf(state: State, { children }: Pick<Parent, 'children'>): ElementContent[] {
  return state.wrap(state.all({ type: 'root', children }));
}

function captionOf(node: RootContent | undefined, context: PageContext): RootContent {
  if (node?.type !== 'caption' || !node.label) return node ?? { type: 'caption', children: [] };
  return { type: 'caption', children: [{ type: 'text', value: labelSlot(context, node.label) }] };
}

/** Uses Starlight's class names, which is what themes style. */
function renderAside(state: State, node: Aside, context: PageContext): Element {
  const [first, ...body] = node.children;
  const title = captionOf(first, context);
  const icon = s('svg.starlight-aside__icon', {
    viewBox: '0 0 24 24',
    width: 16,
    height: 16,
    fill: 'currentColor',
    ariaHidden: 'true',
  });
  icon.children.push({ type: 'raw', value: iconMarkup(node.icon ?? '') ?? iconMarkup(ICONS[node.kind]) ?? '' });
  return h(`aside.starlight-aside.starlight-aside--${node.kind}`, { ariaLabel: toString(title) }, [
    h('p.starlight-aside__title', context.trust(icon, 'span'), h('span', state.all(title))),
    h('div.starlight-aside__content', blocksOf(state, { children: body })),
  ]);
}

/** Without its script, every panel shows under its label. */
function renderTabs(state: State, node: Tabs, id: string, context: PageContext): Element {
  context.features.add('tabs');
  const tabs = node.children as Tab[];
  const first = tabs.find(({ isDefault }) => isDefault) ?? tabs[0];
  const buttons = tabs.map((tab, index) =>
    h(
      'button',
      {
        type: 'button',
        role: 'tab',
        id: `${id}-tab-${index}`,
        ariaControls: `${id}-panel-${index}`,
        ariaSelected: String(tab === first),
      },
      tab.label,
    ),
  );
  const panels = tabs.map((tab, index) =>
    h(
      'div',
      { role: 'tabpanel', id: `${id}-panel-${index}`, ariaLabelledBy: `${id}-tab-${index}`, dataLabel: tab.label },
      [...blocksOf(state, tab), tab.anchor ? anchorElement(tab.anchor) : undefined],
    ),
  );
  // The spaces keep the labels apart as words, for search and for readers with no styles.
  const list = h(
    'div.not-content',
    { role: 'tablist' },
    buttons.flatMap((button) => [button, ' ']),
  );
  return h('div.da-tabs', context.trust(list, 'div'), panels);
}
