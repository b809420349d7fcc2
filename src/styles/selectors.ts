// Narrows what a selector matches, with `:where()`, which leaves its specificity as it was.
import selectorParser, { type Node, type Selector } from 'postcss-selector-parser';
import { isOurClass } from './classes.ts';

/** For a simple selector of the old site's frame, spelled without quotes, one of ours that is as specific. */
export type Aliases = Record<string, string>;

export interface ReadSelector {
  /** Its subject, if that is the document's. */
  root?: 'html' | 'body';
  /** It matches only where there is a class from each of these groups. */
  classes: string[][];
  /** It names an id or an attribute. `[class^=…]` does not count: that is how a theme's hashed classes are reached. */
  isParticular: boolean;
  /** It holds in one of the light and the dark theme. */
  isThemed: boolean;
  /** The selector, for elements in `scope` only. */
  within(scope: string): string;
}

/** What stands for `html` and `body`. They are two, since the body's variables override the others by inheritance. */
const ROOTS = { html: 'main:not(main *)', body: '.sl-markdown-content' };
/** The insides of code blocks and the like, whose classes are as plain as `title`. */
const WIDGETS = '.expressive-code *,.katex *,.da-mermaid *,.starlight-aside__title,.starlight-aside__title *';
const ANY_OF = /^:(is|where|has)$/i;

function compoundOf(node: Node): Node[] {
  const nodes = (node.parent as Selector).nodes;
  const at = (nodes as Node[]).indexOf(node);
  const end = nodes.findIndex(({ type }, index) => index > at && type === 'combinator');
  const start = nodes.findLastIndex(({ type }, index) => index < at && type === 'combinator');
  return nodes.slice(start + 1, end < 0 ? undefined : end);
}

const isDocument = ({ value = '', type }: Node): boolean =>
  /^(tag|pseudo)$/.test(type) && /^(html|body|:root)$/i.test(value);

/** `.dark` is the theme in `html:not(.dark)`, but not in `img.dark`. */
function standsAlone(node: Node): boolean {
  const isAlone = compoundOf(node).every(
    (other) => other === node || isDocument(other) || !/^(tag|class|id)$/.test(other.type),
  );
  const outer = node.parent?.parent as Node | undefined;
  return isAlone && (outer?.type !== 'pseudo' || node.next() !== undefined || standsAlone(outer));
}

function withAliases(selector: Selector, aliases: Aliases): Selector {
  const found: [Node, string][] = [];
  selector.walk((node) => {
    const alias = /^(class|id|attribute)$/.test(node.type) && aliases[String(node).replace(/["'\s]/g, '')];
    if (alias && (node.type !== 'class' || !alias.includes('data-theme') || standsAlone(node)))
      found.push([node, alias]);
  });
  for (const [node, value] of found) node.replaceWith(selectorParser.string({ value }));
  return found.length > 0 ? selectorParser().astSync(String(selector)).first : selector;
}

function rootOf(selector: Selector): ReadSelector['root'] {
  if (/^(:root|html)\s*>\s*\*$/.test(String(selector).trim())) return 'body';
  const roots = compoundOf(selector.last).map((node): ReadSelector['root'] => {
    if (isDocument(node)) return node.value?.toLowerCase() === 'body' ? 'body' : 'html';
    if (node.type === 'attribute' && node.attribute === 'data-theme') return 'html';
    if (node.type !== 'pseudo' || !/^:(is|where)$/i.test(node.value)) return undefined;
    const inner = node.nodes.filter(({ length }) => length > 0).map(rootOf);
    return inner.every(Boolean) ? inner[0] : undefined;
  });
  const isElement = compoundOf(selector.last).some((node) => /^(tag|class|id)$/.test(node.type) && !isDocument(node));
  return isElement && !compoundOf(selector.last).some(isDocument) ? undefined : roots.sort().find(Boolean);
}

function classesOf(selector: Selector): string[][] {
  return selector.nodes.flatMap((node) => {
    if (node.type === 'class') return isOurClass(node.value) ? [] : [[node.value]];
    if (node.type !== 'pseudo' || !ANY_OF.test(node.value)) return [];
    const options = node.nodes.map((option) => classesOf(option).at(-1));
    return options.every((option) => option !== undefined) ? [options.flat()] : [];
  });
}

/** What a CSS module or Vue's `scoped` made is a component's alone, even in a dialog that it puts at the end of `body`. */
function isPrivate(node: Node): boolean {
  if (node.type === 'attribute') return /^data-v-[\da-f]+$/.test(node.attribute);
  return node.type === 'class' && /^_.+_[\da-z]{4,5}_\d+$/.test(node.value);
}

function read(selector: Selector): ReadSelector[] {
  if (selector.length === 0 || selector.last.type === 'combinator' || selector.first.type === 'combinator') return [];
  const root = rootOf(selector);
  const pseudo = compoundOf(selector.last).find((node) => selectorParser.isPseudoElement(node));
  if (root && pseudo) return [];
  const end = pseudo ? selector.index(pseudo) : selector.length;
  const start = selector.nodes.slice(0, end).join('').trimStart();
  const rest = selector.nodes.slice(end).join('').trim();
  const subject = end > 0 && selector.at(end - 1).type === 'combinator' ? start : start.trimEnd();
  return [
    {
      root,
      classes: classesOf(selector),
      isParticular: selector.some(
        (node) => node.type === 'id' || (node.type === 'attribute' && !/^(data-theme|class)$/.test(node.attribute)),
      ),
      isThemed: start.includes('[data-theme'),
      within(scope) {
        if (root) return `${subject} :where(${ROOTS[root]})`;
        return compoundOf(selector.last).some(isPrivate)
          ? subject + rest
          : `${subject}:where(${scope} :not(${WIDGETS}))${rest}`;
      },
    },
  ];
}

/** Those of a list. If it cannot be read there are none, as in a browser. */
export function readSelectors(list: string, aliases: Aliases): ReadSelector[] {
  try {
    const parsed = selectorParser().astSync(list);
    parsed.walkComments((comment) => void comment.remove());
    return parsed.nodes.flatMap((selector) => read(withAliases(selector, aliases)));
  } catch {
    return [];
  }
}
