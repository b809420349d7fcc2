import type { Element, ElementContent } from 'hast';
import { h, s } from 'hastscript';
import type { Parent, RootContent } from 'mdast';
import type { Handlers, State } from 'mdast-util-to-hast';
import { toString } from 'mdast-util-to-string';
import { iconMarkup } from '../../starlight/icons.ts';
import { renderVariant } from '../authoring/variants.ts';
import type { Aside, AsideKind, AsideLook, Details, IslandNode, Tab, Tabs, WikiLink } from './constructs.ts';
import type { PageContext } from '../context.ts';
import { anchorElement } from '../html/headings.ts';
import { renderIcon } from './icons.ts';
import { labelSlot } from './label-slots.ts';

const ICONS: Record<AsideKind, string> = { note: 'information', tip: 'rocket', caution: 'warning', danger: 'error' };

/** How each construct becomes HTML. */
export function constructHandlers(context: PageContext): Handlers {
  let tabGroups = 0;
  return {
    aside: (state, node) => renderAside(state, node, context),
    details: (state, node) => renderDetails(state, node, context),
    icon: (_, node) => context.trust(renderIcon(node), 'span'),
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

function renderAside(state: State, node: Aside, context: PageContext): Element {
  const box = asideBox(state, node, node, ['aside', 'p'], context);
  box.properties.ariaLabel = toString(captionOf(node.children[0], context));
  return box;
}

function renderDetails(state: State, node: Details, context: PageContext): Element {
  const [title, ...body] = node.children;
  const box = node.look
    ? asideBox(state, node, node.look, ['details', 'summary'], context)
    : h('details', h('summary', state.all(captionOf(title, context))), blocksOf(state, { children: body }));
  if (node.open) box.properties.open = true;
  return box;
}

/** Uses Starlight's class names, which is what themes style. */
function asideBox(
  state: State,
  { children: [title, ...body] }: Parent,
  { kind, icon: name, isImportant }: AsideLook,
  [boxTag, titleTag]: [string, string],
  context: PageContext,
): Element {
  const icon = s('svg.starlight-aside__icon', {
    viewBox: '0 0 24 24',
    width: 16,
    height: 16,
    fill: 'currentColor',
    ariaHidden: 'true',
  });
  icon.children.push({ type: 'raw', value: iconMarkup(name ?? '') ?? iconMarkup(ICONS[kind]) ?? '' });
  const dataGreen = kind === 'tip' && !isImportant ? '' : undefined;
  return h(`${boxTag}.starlight-aside.starlight-aside--${kind}`, { dataGreen }, [
    h(
      `${titleTag}.starlight-aside__title`,
      context.trust(icon, 'span'),
      h('span', state.all(captionOf(title, context))),
    ),
    h('div.starlight-aside__content', blocksOf(state, { children: body })),
  ]);
}

/** Scripts tell tabs apart by their text, so one that shows only an icon has its name as hidden text. */
function tabTitle({ label, title = [label] }: Tab): (Element | string)[] {
  const shown = title.map((part) => (typeof part === 'string' ? part : renderIcon({ ...part, label: undefined })));
  const hasWords = title.some((part) => typeof part === 'string' && part.trim() !== '');
  return hasWords ? shown : [...shown, h('span.sr-only', label)];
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
      tabTitle(tab),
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
