import type { Syntax } from '../../markdown/dialects/dialect.ts';
import { componentSet } from '../../markdown/mdx/component-set.ts';
import { attribute } from '../../markdown/mdx/jsx.ts';
import { callout, card, contents, label, stepGroup, tabGroup, tabPanel } from '../../markdown/mdx/widgets.ts';
import { dollarsOf } from '../shared/dollars.ts';
import { STARLIGHT } from './name.ts';

const VARIANTS = ['note', 'tip', 'success', 'caution', 'danger'] as const;

const components = componentSet(STARLIGHT, /^@astrojs\/starlight\/components$/, {
  Aside: callout(),
  Tabs: tabGroup,
  TabItem: tabPanel,
  Steps: stepGroup,
  CardGrid: contents,
  Card: card,
  LinkCard: card,
  Badge: label((node) => VARIANTS.find((variant) => variant === attribute(node, 'variant'))),
});

export const syntax: Syntax = {
  // Astro renders the rest of its components, and all of them in other docs.
  components: {
    ...components,
    isImplicit: () => false,
    importedFrom: (module, name, context) =>
      context.isFor(STARLIGHT) ? components.importedFrom(module, name, context) : undefined,
  },
  dollars: dollarsOf(STARLIGHT),
  importAliases(docs) {
    const source = [docs.replace(/\/?content\/docs$/, '')];
    return { '~/': source, '@/': source };
  },
};
