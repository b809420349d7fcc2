import type { Element } from 'hast';
import { h, s } from 'hastscript';
import type { State } from 'mdast-util-to-hast';
import { toString } from 'mdast-util-to-string';
import { iconMarkup } from '../starlight/icons.ts';
import type { Aside, AsideKind } from './constructs.ts';
import type { PageContext } from './context.ts';

const ICONS: Record<AsideKind, string> = { note: 'information', tip: 'rocket', caution: 'warning', danger: 'error' };

/** Uses Starlight's class names, which is what themes style. */
export function renderAside(state: State, node: Aside, context: PageContext): Element {
  const [title, ...body] = node.children;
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
    h('div.starlight-aside__content', state.all({ type: 'root', children: body })),
  ]);
}
