// A stylesheet as a flat list of plain data, with no nesting, which is easy to filter.
import { parse, type ChildNode } from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { hash } from '../cache/hash.ts';

export interface Declaration {
  name: string;
  /** With its `!important`. */
  value: string;
}

export interface Block {
  /** The at-rules around it, outermost first. */
  within: string[];
  /** A list of selectors, a step of an animation, or an at-rule. */
  head: string;
  /** An at-rule without any is a statement, such as `@import`. */
  declarations: Declaration[];
}

const GROUP = /^(media|supports|container|layer|scope|starting-style|(-\w+-)?keyframes)$/;
/** Each `& &` doubles a selector. */
const LONGEST_SELECTOR = 100_000;

function unnest(selector: string, parent: string): string {
  const list = selectorParser().astSync(selector);
  const isSingle = selectorParser().astSync(parent).length === 1;
  for (const item of list.nodes) {
    const nestings: selectorParser.Node[] = [];
    item.walkNesting((node) => void nestings.push(node));
    if (nestings.length === 0) {
      nestings.push(selectorParser.nesting());
      item.nodes.unshift(nestings[0] as selectorParser.Nesting, selectorParser.combinator({ value: ' ' }));
    }
    for (const node of nestings) node.value = isSingle && item.first === node ? parent : `:is(${parent})`;
  }
  return list.nodes.map((item) => String(item).trim()).join(',');
}

/** Nothing, for what a browser would pass over as well. */
function selectorIn(parent: string | undefined, selector: string): string | undefined {
  try {
    const whole = parent === undefined ? selector : unnest(selector, parent);
    return whole.length > LONGEST_SELECTOR ? undefined : whole;
  } catch {
    return undefined;
  }
}

/** Throws PostCSS's error if brackets or quotes do not pair. */
export function readBlocks(css: string): Block[] {
  const blocks: Block[] = [];
  const visit = (nodes: ChildNode[], within: string[], head?: string): void => {
    let open: Block | undefined;
    for (const node of nodes) {
      if (node.type === 'decl' && head !== undefined) {
        if (!open) blocks.push((open = { within, head, declarations: [] }));
        open.declarations.push({ name: node.prop, value: node.value.trim() + (node.important ? '!important' : '') });
      } else if (node.type === 'rule') {
        open = undefined;
        const selector = selectorIn(head, node.selector);
        if (selector) visit(node.nodes, within, selector);
      } else if (node.type === 'atrule') {
        open = undefined;
        const name = node.name.toLowerCase();
        const params = node.params || (name === 'layer' ? `da-${hash(css, blocks.length).slice(0, 8)}` : '');
        const prelude = `@${name} ${params}`.trim();
        // A layer keeps its place in the order, even if none of its rules is kept.
        if (!node.nodes || name === 'layer') blocks.push({ within, head: prelude, declarations: [] });
        if (!GROUP.test(name)) visit(node.nodes?.filter(({ type }) => type === 'decl') ?? [], within, prelude);
        else visit(node.nodes ?? [], [...within, prelude], name.endsWith('keyframes') ? undefined : head);
      }
    }
  };
  visit(parse(css, { map: { prev: false } }).nodes, []);
  return blocks;
}

export function writeBlocks(blocks: Block[]): string {
  let open: string[] = [];
  const lines = blocks.map(({ within, head, declarations }) => {
    const parting = open.findIndex((prelude, index) => prelude !== within[index]);
    const shared = parting < 0 ? open.length : parting;
    const start = '}'.repeat(open.length - shared) + [...within.slice(shared), ''].join('{');
    open = within;
    const body = declarations.map(({ name, value }) => `${name}:${value}`).join(';');
    return start + head + (body ? `{${body}}` : ';');
  });
  // These sheets come before Starlight's, whose layers must still be the weakest.
  const order = blocks.some(({ head }) => head.startsWith('@layer')) ? ['@layer starlight;'] : [];
  return [...order, ...lines].join('\n') + '}'.repeat(open.length);
}
