// Finds the Vue in a page. Each outermost element that needs Vue, and each expression in its prose, becomes a use.
import type { Code, Nodes, Root, RootContent, Text } from 'mdast';
import type { PageContext } from '../../../markdown/context.ts';
import { HTML_ELEMENTS } from '../../../markdown/html/elements.ts';
import { HOLDS_BLOCKS } from '../../../markdown/raw-html/unclosed-tags.ts';
import { escapeHtml } from '../../../text/escape-html.ts';
import { VITEPRESS } from '../name.ts';
import { addUse, fenceTemplate, type VuePage } from './add-use.ts';
import { badgeTag, fillFrontMatter } from './constants.ts';
import { interpolationsIn, type Interpolation } from './expressions.ts';
import { takeScript } from './page-script.ts';
import { flatten, pairTags, toNodes, type Item, type Paired, type Raw } from './pair-tags.ts';
import { vueSettingsOf } from './settings.ts';
import { hasAttribute, hasDirective, isBuiltIn, isComponentName, isVerbatim } from './tags.ts';
import { splitTemplate, type Part } from './template.ts';

const SIGN = /<[A-Za-z]|\{\{|-vue\b/;
const HOOK = /^(onMounted|onBeforeMount|mounted|watchEffect)$/;
/** Nothing of ours may stand between these and their children. */
const STRICT = /^(table|thead|tbody|tfoot|tr|[uod]l|details|pre|p|picture|video|audio)$/;
const NOT_VUE = /^(script|style)$/;
const COMMENT = /<!--[^]*?-->/g;

/** Where the conversion stands. With no `page`, only what needs no Vue is converted. */
interface Place {
  context: PageContext;
  page?: VuePage;
  /** The variables of the templates around it. */
  scope: string[];
  isBlock: boolean;
}

export function convertVue(tree: Root, context: PageContext): void {
  if (!context.isFor(VITEPRESS) || /\.md(x|oc)$/i.test(context.request.file)) return;
  if (!context.parts.some(({ text }) => SIGN.test(text))) return;
  const script = takeScript(tree, context);
  const settings = vueSettingsOf(context);
  const page = settings && { context, settings, script };
  tree.children = convertAll(tree.children, { context, page, scope: [], isBlock: true });
  // A script may act on the page by itself.
  if (page && script.at && context.request.runsCode && context.uses.list.length === 0)
    if ([...script.words].some((word) => HOOK.test(word))) {
      const split = { template: '<span hidden></span>', components: [], content: [] };
      tree.children.push(addUse(split, { name: '<script>', at: script.at, isBlock: true }, page, () => []));
    }
}

function convertAll(nodes: RootContent[], place: Place): RootContent[] {
  if (!nodes.some(({ type }) => type === 'html')) return nodes.flatMap((node) => convertNode(node, place));
  return toNodes(convertItems(pairTags(nodes), place));
}

function convertNode(node: RootContent, place: Place): RootContent[] {
  if (node.data?.isRead) return [node];
  if (node.type === 'text') return convertText(node, place);
  if (node.type === 'code') return [convertFence(node, place)];
  // The title is taken out of the page before Vue could fill it in, so what is Vue in it is reported as left over.
  const page = node.type === 'heading' && node.depth === 1 ? undefined : place.page;
  if ('children' in node)
    node.children = convertAll(node.children, { ...place, page, isBlock: HOLDS_BLOCKS.test(node.type) });
  return [node];
}

function evaluated(text: string, { page, scope, context }: Place): Interpolation[] {
  if (!page || !text.includes('{{')) return [];
  const isDefined = (name: string): boolean => scope.includes(name) || page.script.words.has(name);
  // Braces that were written as entities are text.
  const isWritten = ({ code }: Interpolation): boolean =>
    context.parts.some((part) => part.text.includes(`{{${/^[ \t]*[\w$]*/.exec(code)?.[0]}`));
  return interpolationsIn(text, isDefined).filter(isWritten);
}

const nameOf = ({ text }: Interpolation): string => text.replace(/\s+/g, ' ').replace(/(?<=^.{50}).{5,}/, '… }}');
const linesIn = (text: string, end: number): number => text.slice(0, end).split('\n').length - 1;

function convertText(node: Text, place: Place): RootContent[] {
  const value = fillFrontMatter(node.value, place.context);
  const { page } = place;
  let done = 0;
  const upTo = (end: number): Text[] => {
    const start = node.position && { ...node.position.start, line: node.position.start.line + linesIn(value, done) };
    const position = node.position && start && { ...node.position, start };
    return end > done ? [{ ...node, value: value.slice(done, end), position }] : [];
  };
  const nodes = evaluated(value, place).flatMap((found): RootContent[] => {
    if (!page) return [];
    const before = upTo(found.start);
    done = found.start + found.text.length;
    const at = place.context.locate(node, linesIn(value, found.start));
    const split = splitTemplate([{ kind: 'markdown', node: { ...node, value: found.text } }], [], false);
    return [...before, addUse(split, { name: nameOf(found), at, isBlock: false }, page, () => [])];
  });
  return [...nodes, ...upTo(value.length)];
}

function convertFence(node: Code, place: Place): RootContent {
  if (!/-vue(?=$|[{:])/.test(node.lang ?? '')) return node;
  const code = { ...node, lang: node.lang?.replace('-vue', ''), value: fillFrontMatter(node.value, place.context) };
  const found = evaluated(code.value, place);
  const [first] = found;
  if (!place.page || !first) return code;
  const part: Part = { kind: 'part', name: '0', nodes: [code], scope: [], isVerbatim: true };
  const split = { template: fenceTemplate(code, found), components: [], content: [part] };
  const at = place.context.locate(node, 1 + linesIn(code.value, first.start));
  return addUse(split, { name: nameOf(first), at, isBlock: true }, place.page, () => [code]);
}

/** Whether the page, its theme or Vue may have a component of a tag's name. */
function isAvailable(name: string, { script, settings }: VuePage): boolean {
  const [head = ''] = name.split('.');
  const camel = head.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  if ([camel, camel.replace(/^./, (letter) => letter.toUpperCase())].some((word) => script.words.has(word)))
    return true;
  return (
    name !== 'Badge' && (settings.theme !== undefined || isBuiltIn(name) || /^(ClientOnly|client-only)$/.test(name))
  );
}

function needsVue(item: Item, place: Place): boolean {
  if (!place.page) return false;
  if (item.kind === 'raw') return !item.tag && evaluated(filled(item, place).replace(COMMENT, ''), place).length > 0;
  if (item.kind === 'markdown')
    return item.node.type === 'text' && evaluated(fillFrontMatter(item.node.value, place.context), place).length > 0;
  const { tag } = item.open;
  if (isVerbatim(tag) || NOT_VUE.test(tag.name)) return false;
  if (hasDirective(tag) || (isComponentName(tag.written) && isAvailable(tag.written, place.page))) return true;
  if (hasAttribute(tag, /^ref$/) && place.page.script.at) return true;
  // An element goes with its children, so that their layout holds, unless it wraps whole blocks of Markdown.
  const isWhole = !place.isBlock || flatten(item.children).every(({ kind }) => kind === 'raw');
  const goesAlong = isWhole || STRICT.test(tag.name) || !HTML_ELEMENTS.has(tag.name);
  return goesAlong && item.children.some((child) => needsVue(child, place));
}

const filled = ({ text }: Raw, { context }: Place): string => fillFrontMatter(text, context, escapeHtml);

function isBlank(item: Item): boolean {
  if (item.kind === 'raw') return item.text.replace(COMMENT, '').trim() === '';
  return item.kind === 'markdown' && item.node.type === 'text' && item.node.value.trim() === '';
}

/** The end of the `v-else` siblings that follow an item. */
function endOfChain(items: Item[], start: number): number {
  let end = start + 1;
  for (const [offset, item] of items.slice(end).entries()) {
    if (item.kind === 'element' && hasAttribute(item.open.tag, /^v-else/)) end = start + offset + 2;
    else if (!isBlank(item)) break;
  }
  return end;
}

function convertItems(items: Item[], place: Place): Item[] {
  const converted: Item[] = [];
  const asItem = (node: RootContent): Item => ({ kind: 'markdown', node });
  let next = 0;
  for (const [index, item] of items.entries()) {
    if (index < next) continue;
    if (item.kind === 'markdown') converted.push(...convertNode(item.node, place).map(asItem));
    else if (place.page && needsVue(item, place)) {
      next = endOfChain(items, index);
      converted.push(asItem(convertTemplate(item, items.slice(index, next), place.page, place)));
    } else if (item.kind === 'raw') converted.push(convertRaw(item, place));
    else converted.push(...convertElement(item, place));
  }
  return converted;
}

function convertRaw(raw: Raw, place: Place): Raw {
  const { tag, origin, line } = raw;
  if (!tag) return { ...raw, text: filled(raw, place) };
  if (place.page && !tag.closing && hasAttribute(tag, /^v-(if|else|else-if|for|show)$/)) {
    const message = `<${tag.written}> does not end in the block that it starts in, so Vue's attributes on it have no effect. Put each of its tags on a line between blank lines.`;
    place.context.report('unsupported', place.context.locate(origin, line), message);
  }
  return tag.written === 'Badge' ? { ...raw, text: badgeTag(tag) } : raw;
}

function convertElement(element: Paired, place: Place): Item[] {
  const { open, children, close } = element;
  if (NOT_VUE.test(open.tag.name)) return [element];
  if (isVerbatim(open.tag)) return toNodes([element]).map((node) => ({ kind: 'markdown', node: asRead(node) }));
  const plain = (raw: Raw): Raw => (raw.tag?.written === 'Badge' ? { ...raw, text: badgeTag(raw.tag) } : raw);
  return [plain(open), ...convertItems(children, place), ...(close ? [plain(close)] : [])];
}

const asRead = <Node extends Nodes>(node: Node): Node => Object.assign(node, { data: { ...node.data, isRead: true } });

function convertTemplate(first: Raw | Paired, items: Item[], page: VuePage, place: Place): RootContent {
  const { origin, line, text, tag } = first.kind === 'raw' ? first : first.open;
  const [found] = tag ? [] : evaluated(text, place);
  const name = found ? nameOf(found) : `<${tag?.written}>`;
  const isBlock = place.isBlock && tag !== undefined;
  const isBare = tag && first.kind === 'element' && first.children.length === 0 && !hasAttribute(tag, /^v-/);
  const ifEmpty =
    isBare && page.settings.hasPlugins && isComponentName(tag.written)
      ? `${name} renders nothing. If a Vite or markdown-it plugin fills it in, that content is missing, since plugins are not run.`
      : undefined;
  const at = place.context.locate(origin, line + (found ? linesIn(text, found.start) : 0));
  return addUse(splitTemplate(items, place.scope, isBlock), { name, at, isBlock, ifEmpty }, page, (part) =>
    part.isVerbatim ? part.nodes.map(asRead) : convertAll(part.nodes, { ...place, scope: part.scope }),
  );
}
