// Splits a piece of Vue in a page into its template, and the content that shows if the template cannot be rendered.
import type { RootContent } from 'mdast';
import { HTML_ELEMENTS, SVG_ELEMENTS, VOID_ELEMENTS } from '../../../markdown/html/elements.ts';
import { BLOCK } from '../../../markdown/islands/find-islands.ts';
import { CONDITIONAL, PART } from '../../../template/islands/vue/contract.ts';
import { escapeHtml } from '../../../text/escape-html.ts';
import { badgeTag } from './constants.ts';
import { flatten, toNodes, type Item, type Paired, type Raw } from './pair-tags.ts';
import { declaredBy, hasDirective, isBuiltIn, isComponentName, isConditional, isVerbatim } from './tags.ts';

/** Markdown within a template. We render it, and the template says where it goes. */
export interface Part {
  kind: 'part';
  name: string;
  nodes: RootContent[];
  /** The variables that the template has there. */
  scope: string[];
  isVerbatim: boolean;
}

export interface Split {
  template: string;
  /** The first tag of each component that it names. */
  components: Paired['open'][];
  /** Its text and plain HTML, but for what a condition may withhold, and all of its parts. */
  content: (Raw | Part)[];
}

const COMMENT = /<!--[^]*?-->/g;

/** What shows of a tag without Vue. */
function plainTag(raw: Raw, { open: { tag } }: Paired, isBlock: boolean): Raw[] {
  if (raw.tag && tag.written === 'Badge') return [{ ...raw, text: badgeTag(raw.tag) }];
  const isHtml = !isComponentName(tag.written) && (HTML_ELEMENTS.has(tag.name) || SVG_ELEMENTS.has(tag.written));
  const isBound = VOID_ELEMENTS.has(tag.name) && hasDirective(tag) && !/\ssrc=/.test(raw.text);
  // A block would end the paragraph, and the use with it.
  return isHtml && !isBound && (isBlock || !BLOCK.test(tag.name)) ? [raw] : [];
}

/** `scope` has the variables of the templates around this one. */
export function splitTemplate(items: Item[], scope: string[], isBlock: boolean): Split {
  const split: Split = { template: '', components: [], content: [] };
  let parts = 0;
  const addPart = (nodes: RootContent[], names: string[], isWithheld: boolean, verbatim = false): void => {
    const name = `${parts++}${isWithheld ? CONDITIONAL : ''}`;
    split.template += `<${PART} name="${name}" :scope="{ ${[...new Set(names)].join(', ')} }" />`;
    split.content.push({ kind: 'part', name, nodes, scope: names, isVerbatim: verbatim });
  };
  const addAll = (list: Item[], names: string[], isWithheld: boolean): void => {
    let run: RootContent[] = [];
    const endRun = (): void => {
      if (run.length > 0) addPart(run, names, isWithheld);
      run = [];
    };
    for (const item of list) {
      if (item.kind === 'markdown' && item.node.type !== 'text') {
        run.push(item.node);
        continue;
      }
      endRun();
      if (item.kind === 'element') addElement(item, names, isWithheld);
      else addText(item.kind === 'raw' ? item : textAsRaw(item.node), isWithheld);
    }
    endRun();
  };
  const addText = (raw: Raw, isWithheld: boolean): void => {
    // Vue refuses a tag that has no partner, unless it is shown as the text that it is.
    const text = raw.tag ? escapeHtml(raw.text) : raw.text.replace(COMMENT, '');
    split.template += text;
    if (!isWithheld) split.content.push({ ...raw, text });
  };
  const addElement = (element: Paired, names: string[], isInWithheld: boolean): void => {
    const { open, children, close } = element;
    const isWithheld = isInWithheld || isConditional(open.tag);
    if (isVerbatim(open.tag) && flatten(children).some(({ kind }) => kind === 'markdown'))
      return addPart(toNodes([element]), names, isWithheld, true);
    const { written } = open.tag;
    if (isComponentName(written) && !isBuiltIn(written) && !split.components.some(({ tag }) => tag.written === written))
      split.components.push(open);
    const addTag = (raw: Raw): void => {
      split.template += raw.text;
      if (!isWithheld) split.content.push(...plainTag(raw, element, isBlock));
    };
    addTag(open);
    addAll(children, [...names, ...declaredBy(open.tag)], isWithheld);
    if (close) addTag(close);
    return undefined;
  };
  addAll(items, scope, false);
  return split;
}

function textAsRaw(node: RootContent): Raw {
  const text = escapeHtml('value' in node ? node.value : '');
  return {
    kind: 'raw',
    text,
    line: 0,
    origin: { type: 'html', value: text, position: node.position, data: node.data },
  };
}
