import type { Parent, Root, RootContent } from 'mdast';
import { asWritten, type Container } from '../constructs/constructs.ts';
import type { PageContext } from '../context.ts';
import type { Dialect, Marker } from './dialect.ts';
import { findLineRule } from '../syntax/markers.ts';
import { walk } from '../traversal/walk.ts';

/**
 * Replaces markers with what they mean, and gathers what lies between an opener and its closer. An opener
 * with no closer runs to the end of the block that it is in.
 */
export function foldMarkers(tree: Parent, context: PageContext): void {
  for (const stray of fold(tree, context)) tree.children.push(showStray(stray, context));
}

/** Returns the closers at the end that matched nothing. Formatters indent a closer into the list above it. */
function fold(parent: Parent, context: PageContext): Marker[] {
  const queue = parent.children.toReversed();
  const open: { name: string; node: Container }[] = [];
  const trailing: Marker[] = [];
  parent.children = [];
  const append = (...nodes: RootContent[]): void => void (open.at(-1)?.node ?? parent).children.push(...nodes);

  for (let node = queue.pop(); node; node = queue.pop()) {
    if ('children' in node) queue.push(...fold(node, context).toReversed());
    if (node.type !== 'marker') {
      append(...trailing.splice(0).map((stray) => showStray(stray, context)), node);
      continue;
    }
    const meaning = node.rule.read(node.match, context.locate(node), context);
    const placed = (item: RootContent): RootContent =>
      Object.assign(item, { position: item.position ?? node.position, data: { ...node.data, ...item.data } });
    if ('nodes' in meaning) append(...meaning.nodes.map(placed));
    else if ('closes' in meaning) {
      const index = open.findLastIndex(({ name }) => name === meaning.closes);
      if (index >= 0) open.length = index;
      else trailing.push(node);
    } else {
      const last = open.at(-1);
      if (last?.name === meaning.opens && meaning.succeeds?.(last.node)) open.pop();
      append(placed(meaning.node));
      meaning.node.children.push(...node.children);
      if (!node.isComplete) open.push({ name: meaning.opens, node: meaning.node });
    }
  }
  return trailing;
}

function showStray(marker: Marker, context: PageContext): RootContent {
  context.report(
    'unsupported',
    context.locate(marker),
    `"${marker.match[0]}" closes nothing, so it is shown as text.`,
    undefined,
    'detail',
  );
  return asWritten(marker.match[0]);
}

/**
 * Raw HTML runs on to the next blank line, and so can swallow a marker, or what a tag with a `markdown`
 * attribute holds. This parses those parts as the Markdown that they are.
 */
export function freeFromHtml(
  tree: Root,
  dialects: Dialect[],
  context: PageContext,
  parse: (text: string, line: number) => RootContent[],
): void {
  const rules = dialects.flatMap((dialect) => dialect.lines ?? []);
  walk(tree, 'html', (node, index, parent) => {
    if (!/^(root|marker|listItem|blockquote)$/.test(parent.type)) return undefined;
    const lines = node.value.split('\n');
    const cut = lines.findIndex(
      (line, number) =>
        number > 0 &&
        (dialects.some((dialect) => dialect.endsHtml?.(line, lines[number - 1] ?? '')) ||
          findLineRule(rules, line.trimStart(), '', context)),
    );
    if (cut < 0 || /<(pre|script|style|code|!--)/i.test(lines.slice(0, cut).join())) return undefined;
    node.value = lines.slice(0, cut).join('\n');
    const rest = parse(lines.slice(cut).join('\n').trimStart(), (node.position?.start.line ?? 1) + cut);
    (parent.children as RootContent[]).splice(index + 1, 0, ...rest);
    return index + 1 + rest.length;
  });
}
