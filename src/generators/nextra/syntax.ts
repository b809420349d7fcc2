import type { Syntax } from '../../markdown/dialects/dialect.ts';
import { componentSet } from '../../markdown/mdx/component-set.ts';
import * as widgets from '../../markdown/mdx/widgets.ts';
import { bracketIds } from '../../markdown/mdx/bracket-ids.ts';
import { dollarsOf } from '../shared/dollars.ts';
import { NEXTRA } from './name.ts';

const { callout, card, contents, stepGroup, tabGroup, tabPanel, treeEntry } = widgets;

export const syntax: Syntax = {
  dialects: [bracketIds(NEXTRA)],
  dollars: dollarsOf(NEXTRA),
  codeOptions: (meta) => meta.replace(/(^|\s)filename=(?=["'])/, '$1title='),
  components: componentSet(NEXTRA, /^nextra(\/components|-theme-docs)$/, {
    Callout: callout(),
    Tabs: tabGroup,
    Tab: tabPanel,
    'Tabs.Tab': tabPanel,
    Steps: stepGroup,
    Cards: contents,
    Card: card,
    'Cards.Card': card,
    FileTree: contents,
    'FileTree.Folder': treeEntry,
    'FileTree.File': treeEntry,
    Bleed: contents,
  }),
};
