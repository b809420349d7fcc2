// The shortcodes that become lists: cards, steps and file trees.
import type { List, ListItem, RootContent } from 'mdast';
import { badge, cards, steps, titledItem } from '../../markdown/constructs/blocks.ts';
import { paragraph } from '../../markdown/constructs/constructs.ts';
import type { CallReader } from './call-reader.ts';

export const CARDS = ['card', 'hextra/feature-card', 'blocks/feature'];

function cardOf(call: CallReader): ListItem {
  const [url, image] = [call.get('link', 'href', 'url'), call.get('image')];
  const title = call.inline('header', 'title');
  const texts = [call.get('header') ? call.inline('title') : [], call.inline('subtitle', 'content')];
  const body: RootContent[] = [
    ...(image
      ? [paragraph({ type: 'image', url: call.asset(image), alt: call.get('alt', 'title'), ...call.place })]
      : []),
    ...texts.filter((text) => text.length > 0).map((text) => paragraph(...text)),
    ...(call.get('code') === 'true' ? [call.code(call.get('lang'))] : call.body()),
    ...(call.get('footer') ? [paragraph(...call.inline('footer'))] : []),
    ...(call.get('tag') ? [paragraph(badge(call.inline('tag')))] : []),
  ];
  return titledItem(title.length > 0 || !url ? title : [{ type: 'text', value: url }], body, url, call.place);
}

export const readCard = (call: CallReader): RootContent[] => [cards([cardOf(call)])];

export function readCards(group: CallReader): RootContent[] {
  const members = group.members(...CARDS);
  return members ? [cards(members.map(cardOf))] : group.body();
}

/** Book's steps are a list, and Hextra's start at each heading. The headings stay, with their anchors. */
export function readSteps(call: CallReader): RootContent[] {
  const body = call.body();
  const depth = Math.min(...body.map((node) => (node.type === 'heading' ? node.depth : Infinity)));
  if (depth === Infinity)
    return body.map((node) => (node.type === 'list' && node.ordered ? steps(node.children) : node));
  const before: RootContent[] = [];
  const groups: RootContent[][] = [];
  for (const node of body) {
    if (node.type === 'heading' && node.depth === depth) groups.push([]);
    (groups.at(-1) ?? before).push(node);
  }
  return [...before, steps(groups.map((group) => titledItem([], group)))];
}

/** Book's columns are the items of a list, or are divided by `<--->`. */
export function readColumns(call: CallReader): RootContent[] {
  const parts = call.split(/^[ \t]*<--->.*$/m);
  if (parts.length > 1) return [cards(parts.map((part) => titledItem([], part.body())))];
  return call.body().map((node) => (node.type === 'list' && !node.ordered ? cards(node.children) : node));
}

export function readFileTree(folder: CallReader): List {
  const children = folder.all('filetree/folder', 'filetree/file').map((call): ListItem => {
    const value = `${call.get('name') ?? ''}${call.call.name === 'filetree/folder' ? '/' : ''}`;
    const below = call.call.children.length > 0 ? [readFileTree(call)] : [];
    return { type: 'listItem', spread: false, children: [paragraph({ type: 'inlineCode', value }), ...below] };
  });
  return { type: 'list', spread: false, children };
}
