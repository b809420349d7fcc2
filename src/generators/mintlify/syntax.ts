import type { Syntax } from '../../markdown/dialects/dialect.ts';
import { componentSet } from '../../markdown/mdx/component-set.ts';
import * as widgets from '../../markdown/mdx/widgets.ts';
import { attribute } from '../../markdown/mdx/jsx.ts';
import type { Badge } from '../../template/contract.ts';
import { dataIn, isSet } from '../../markdown/mdx/values.ts';
import { joinPath } from '../../text/paths.ts';
import { dollarsOf } from '../shared/dollars.ts';
import { MINTLIFY } from './name.ts';
import { personalContent } from './personal.ts';

const {
  accordion,
  bodyOf,
  callout,
  card,
  contents,
  field,
  frame,
  label,
  step,
  stepGroup,
  tabGroup,
  tabPanel,
  treeEntry,
} = widgets;

const COLOURS = new Map<string | undefined, Badge['variant']>([
  ['blue', 'note'],
  ['purple', 'tip'],
  ['green', 'success'],
  ['yellow', 'caution'],
  ['orange', 'caution'],
  ['red', 'danger'],
]);

/** An entry of a changelog. */
const update: widgets.Widget = (node) => [
  { type: 'heading', depth: 2, children: widgets.text(attribute(node, 'label')) },
  ...bodyOf(node),
];

const parameter: widgets.Widget = (node) => {
  const name = ['name', 'path', 'query', 'body', 'header'].map((key) => attribute(node, key)).find(Boolean);
  const preset = dataIn(node, 'default');
  const flags = ['required', 'deprecated'].filter((flag) => isSet(node, flag));
  return [
    field(
      name ?? '',
      [attribute(node, 'type'), ...flags, preset !== undefined && `default: ${String(preset)}`],
      bodyOf(node),
    ),
  ];
};

/** The words after a fence's language are the label of its tab. */
const codeGroup: widgets.Widget = (node) => {
  for (const code of node.children) {
    if (code.type === 'code' && !code.meta?.includes('title='))
      code.meta = code.meta?.replace(/^([^={"]+?)(?=\s+(?:\w+=|\{|(?:lines|wrap|expandable)\b)|$)/, 'title="$1"');
  }
  return [{ type: 'tabs', children: node.children }];
};

export const syntax: Syntax = {
  dialects: [personalContent],
  dollars: dollarsOf(MINTLIFY),
  importAliases: (docs, context): Record<string, string[]> => (context.isFor(MINTLIFY) ? { '/': [docs] } : {}),
  components: componentSet(MINTLIFY, /^@mintlify\/components$/, {
    Note: callout('note'),
    Info: callout('info'),
    Tip: callout('tip'),
    Check: callout('success'),
    Warning: callout('warning'),
    Danger: callout('danger'),
    Callout: callout(),
    Tabs: tabGroup,
    Tab: tabPanel,
    CodeGroup: codeGroup,
    RequestExample: codeGroup,
    ResponseExample: codeGroup,
    Steps: stepGroup,
    Step: step,
    CardGroup: contents,
    Columns: contents,
    Column: contents,
    Card: card,
    AccordionGroup: contents,
    Accordion: accordion,
    Expandable: accordion,
    Frame: frame,
    Panel: contents,
    Update: update,
    Tooltip: contents,
    ParamField: parameter,
    ResponseField: parameter,
    Tree: contents,
    'Tree.Folder': treeEntry,
    'Tree.File': treeEntry,
    Visibility: (node, context) => (attribute(node, 'for') === 'humans' ? contents(node, context) : []),
    Icon: () => [],
    Badge: label((node) => COLOURS.get(attribute(node, 'color'))),
    Snippet: (node, { request }) => [
      {
        type: 'include',
        path: attribute(node, 'file') ?? '',
        roots: ['snippets', '_snippets'].map((name) => joinPath(request.docs, name)),
        written: '',
      },
    ],
  }),
};
