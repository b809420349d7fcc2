// `NOTE: text`, alone or as a quote, which the `callouts` extension makes an admonition.
import type { Paragraph, PhrasingContent, RootContent } from 'mdast';
import { aside, details } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { asBoolean } from '../../text/loose-values.ts';
import { hasExtension, settingsOf } from './settings.ts';

/** In a quote, `?` makes one that is folded, and `!` one that is open. */
const OPENING = /^(?:([!?]) ?)?([A-Z]{2,}):( +|\n)/;

/** Takes the bold words that open a paragraph, with the line break after them. */
function takeTitle({ children }: Paragraph, context: PageContext): PhrasingContent[] | undefined {
  const [strong, next] = children;
  if (strong?.type !== 'strong') return undefined;
  children.splice(0, next?.type === 'break' ? 2 : 1);
  if (children[0]?.type === 'text') children[0].value = children[0].value.trimStart();
  const last = strong.children.at(-1);
  const stripsPeriod = asBoolean(settingsOf(context)?.extensionOptions.callouts?.strip_period) ?? true;
  if (stripsPeriod && last?.type === 'text') last.value = last.value.replace(/\.$/, '');
  return strong.children;
}

function calloutOf(blocks: RootContent[], isQuote: boolean, context: PageContext): RootContent | undefined {
  const [first, ...rest] = blocks;
  const text = first?.type === 'paragraph' ? first.children[0] : undefined;
  if (first?.type !== 'paragraph' || text?.type !== 'text') return undefined;
  const isAlone = isQuote && first.children.length === 1;
  const [opening, fold, kind = '', gap] = OPENING.exec(text.value + (isAlone ? '\n' : '')) ?? [];
  if (!opening || (fold && !isQuote)) return undefined;
  text.value = text.value.slice(opening.length);
  if (text.value === '') first.children.shift();
  const title = gap === '\n' ? undefined : takeTitle(first, context);
  const node = fold ? details(kind, title, fold === '!') : aside(kind, title);
  node.children.push(...(first.children.length > 0 ? [first] : []), ...rest);
  return node;
}

export const callouts: Dialect = {
  sign: /[A-Z]{2}:\s/,
  transform(tree, context) {
    if (!hasExtension(context, 'callouts')) return;
    walk(tree, '*', (node, index, parent) => {
      const isQuote = node.type === 'blockquote';
      if (!isQuote && (node.type !== 'paragraph' || parent.type === 'blockquote')) return undefined;
      const callout = calloutOf(isQuote ? node.children : [node], isQuote, context);
      if (!callout) return undefined;
      (parent.children as RootContent[])[index] = { ...callout, position: node.position };
      return index;
    });
  },
};
