import type { Syntax } from '../../markdown/dialects/dialect.ts';
import { componentSet } from '../../markdown/mdx/component-set.ts';
import * as widgets from '../../markdown/mdx/widgets.ts';
import { bracketIds } from '../../markdown/mdx/bracket-ids.ts';
import { attribute } from '../../markdown/mdx/jsx.ts';
import { paragraph } from '../../markdown/constructs/constructs.ts';
import { dataIn } from '../../markdown/mdx/values.ts';
import { dollarsOf } from '../shared/dollars.ts';
import { codeTabs } from './code-syntax.ts';
import { FUMADOCS } from './name.ts';

const { accordion, callout, card, contents, field, plainTextIn, step, stepGroup, tabGroup, tabPanel, text, treeEntry } =
  widgets;

const typeTable: widgets.Widget = (node, context) => {
  const rows = Object.entries((dataIn(node, 'type') ?? {}) as Record<string, Record<string, unknown> | undefined>);
  const isKnown = rows.length > 0 && rows.every(([, row]) => row && !Object.values(row).includes(undefined));
  if (!isKnown)
    context.report(
      'unsupported',
      context.locate(node),
      'Part of this <TypeTable> is code, which is not run, so that part is left out.',
      '<TypeTable>',
    );
  return rows.map(([name, row]) =>
    field(
      name,
      [row?.type, row?.required && 'required', row?.default !== undefined && `default: ${String(row.default)}`],
      [paragraph(...text(row?.description))],
    ),
  );
};

const include: widgets.Widget = (node) => {
  const written = plainTextIn(node);
  const [path = '', selector] = written.split('#');
  const lang = attribute(node, 'lang');
  const code =
    lang || !/\.mdx?$/.test(path) ? { lang: lang ?? path.split('.').at(-1), meta: attribute(node, 'meta') } : undefined;
  return [{ type: 'include', path, selector, code, written }];
};

export const syntax: Syntax = {
  dollars: dollarsOf(FUMADOCS),
  dialects: [bracketIds(FUMADOCS), codeTabs],
  components: componentSet(FUMADOCS, /^fumadocs-ui\/components\//, {
    Callout: callout(),
    Tabs: tabGroup,
    Tab: tabPanel,
    Steps: stepGroup,
    Step: step,
    Cards: contents,
    Card: card,
    Accordions: contents,
    Accordion: accordion,
    Files: contents,
    Folder: treeEntry,
    File: treeEntry,
    TypeTable: typeTable,
    include,
  }),
};
