import type { Html, Parents, Root } from 'mdast';
import { lineCounter } from '../../text/lines.ts';
import type { PageContext } from '../context.ts';
import { applyEdits, scanTags, type Edit, type Tag } from './html-tags.ts';
import {
  ACTIVE_ELEMENTS,
  ALWAYS_TEXT,
  HTML_ELEMENTS,
  SELF_ENDING,
  SVG_ELEMENTS,
  VOID_ELEMENTS,
} from '../html/elements.ts';
import { removeOpenComments } from './open-comments.ts';
import { closeLinks, escapeUnfinishedTags, HOLDS_BLOCKS, type Piece } from './unclosed-tags.ts';
import { walk } from '../traversal/walk.ts';

/** `close` keeps a tag and ends it at once. `unsafe` is left for the sanitiser to remove. */
type Verdict = 'keep' | 'close' | 'text' | 'drop' | 'unsafe';

const SVG_NAMES = new Set([...SVG_ELEMENTS].map((name) => name.toLowerCase()));
const HINT = 'For scripts, use "head" in "config"; for styles, "custom_css".';

/**
 * Decides what each tag in a page's raw HTML is: markup, or text that only looks like it. It also warns
 * of what the sanitiser will remove, since only here is the line known.
 */
export function tidyRawHtml(tree: Root, context: PageContext): void {
  removeOpenComments(tree);
  escapeUnfinishedTags(tree);
  closeLinks(tree);
  const pieces: Piece[] = [];
  walk(tree, 'html', (node, _, parent) => void pieces.push({ node, parent, tags: scanTags(node.value) }));
  const paired = pairTags(pieces.flatMap(({ tags }) => tags));
  let openSvgs = 0;
  let openPairs = 0;

  for (const { node, parent, tags } of pieces) {
    const edits: Edit[] = [];
    const linesBefore = lineCounter(node.value);
    for (const tag of tags) {
      const isPaired = paired.has(tag);
      if (isPaired && !tag.closing) [openPairs, openSvgs] = [openPairs + 1, openSvgs + Number(tag.name === 'svg')];
      const inBlock = HOLDS_BLOCKS.test(parent.type);
      const nested = openPairs > 0 || parent.type === 'tableCell';
      const verdict = openSvgs > 0 && SVG_NAMES.has(tag.name) ? 'keep' : judge(tag, isPaired, inBlock, nested);
      if (isPaired && tag.closing) [openPairs, openSvgs] = [openPairs - 1, openSvgs - Number(tag.name === 'svg')];

      const written = node.value.slice(tag.start, tag.end);
      if (verdict === 'text' && !inBlock) showAsText(node, parent);
      else if (verdict === 'text') edits.push({ ...tag, text: written.replaceAll('<', '&lt;') });
      else if (verdict === 'close') edits.push({ ...tag, text: `${written}</${tag.name}>` });
      else if (verdict === 'drop') edits.push({ ...tag, text: written.replace(/[^\n]/g, '') });
      if (!tag.closing && verdict !== 'text') warn(tag, verdict, context.locate(node, linesBefore(tag.start)), context);
    }
    node.value = applyEdits(node.value, edits);
  }
}

/** The tags that have a partner of the same name. */
function pairTags(tags: Tag[]): Set<Tag> {
  const open = new Map<string, Tag[]>();
  const paired = new Set<Tag>();
  for (const tag of tags) {
    if (tag.selfClosing || VOID_ELEMENTS.has(tag.name)) continue;
    const stack = open.get(tag.name) ?? [];
    open.set(tag.name, stack);
    const partner = tag.closing ? stack.pop() : void stack.push(tag);
    if (partner) paired.add(partner).add(tag);
  }
  return paired;
}

function judge(tag: Tag, isPaired: boolean, inBlock: boolean, nested: boolean): Verdict {
  const { name, closing, selfClosing } = tag;
  const hasValues = tag.attributes.some(({ value }) => value !== '');
  if (ALWAYS_TEXT.has(name)) return 'text';
  if (ACTIVE_ELEMENTS.has(name)) return isPaired || (hasValues && !/^(script|style)$/.test(name)) ? 'unsafe' : 'text';
  if (!HTML_ELEMENTS.has(name)) return isPaired || (inBlock && selfClosing) ? 'drop' : 'text';
  if (VOID_ELEMENTS.has(name)) return hasValues || /^(br|hr|wbr)$/.test(name) ? 'keep' : 'text';
  if (isPaired) return 'keep';
  if (closing) return 'drop';
  // Left open, these would swallow or restyle all that follows.
  if (selfClosing || /^(a|iframe|video|audio)$/.test(name)) return hasValues || selfClosing ? 'close' : 'text';
  // A capital on its own is a type, as in `Option<S>`.
  if (/^[A-Z]([a-z]*)$/.test(tag.written) && !hasValues) return 'text';
  return inBlock || hasValues || (nested && SELF_ENDING.has(name)) ? 'keep' : 'text';
}

function showAsText(node: Html, parent: Parents): void {
  const data =
    parent.type === 'heading' ? { ...node.data, hName: 'span', hProperties: { dataLiteral: '' } } : node.data;
  Object.assign(node, { type: 'text', data });
}

function warn(tag: Tag, verdict: Verdict, at: ReturnType<PageContext['locate']>, context: PageContext): void {
  const handler = tag.attributes.find(({ name }) => /^(on[a-z]+|srcdoc)$/.test(name));
  if (verdict === 'unsafe') {
    context.report('unsafe-html', at, `<${tag.name}> is removed, as on github.com. ${HINT}`);
  } else if (handler) {
    context.report('unsafe-html', at, `The "${handler.name}" attribute is removed, as on github.com. ${HINT}`);
  } else if (verdict === 'drop' && /^[A-Z].*[a-z]/.test(tag.written)) {
    context.report(
      'unsupported',
      at,
      `The component <${tag.written}> is not available. Only the text inside it is shown.`,
      `<${tag.written}>`,
    );
  }
}
