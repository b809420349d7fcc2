import { h, type FunctionalComponent } from 'vue';
import { VARIANTS } from './badge-variants.ts';

export const VPBadge: FunctionalComponent<{ text?: string; type?: string }> = ({ text, type = 'tip' }, { slots }) =>
  h('span', { class: 'da-badge', 'data-badge': VARIANTS[type] ?? 'default' }, slots.default?.() ?? text);
VPBadge.props = ['text', 'type'];
