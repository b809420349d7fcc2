import type { RootContent } from 'mdast';
import { tab, type Tab } from '../../markdown/constructs/constructs.ts';
import type { CallReader } from './call-reader.ts';

const labelOf = (call: CallReader): string | undefined => call.get('header', 'name', 'title', 'tabname', 0);

export function readTab(call: CallReader, label = labelOf(call) ?? '', children = call.body()): Tab {
  return { ...tab(label, children), isDefault: call.get('selected') === 'true' || undefined };
}

/** Hextra's older tabs are labelled by `items`. */
export function readTabs(group: CallReader): RootContent[] {
  const items = group.get('items')?.split(',') ?? [];
  const children = group.members('tab')?.map((call) => readTab(call)) ?? group.body();
  for (const [index, child] of children.filter((node) => node.type === 'tab').entries()) {
    child.label ||= items[index]?.trim() ?? `Tab ${index + 1}`;
    if (group.get('defaultindex') === String(index)) child.isDefault = true;
  }
  return [{ type: 'tabs', children }];
}

/** Docsy's tabs hold code unless they, or their pane, say otherwise. A disabled one is only a caption. */
export function readTabPane(pane: CallReader): RootContent[] {
  const calls = pane.all('tab').filter((call) => call.get('disabled') !== 'true' || call.call.inner.trim());
  const children = calls.map((call, index) => {
    const setting = (key: string): string | undefined => call.get(key) ?? pane.get(key);
    const label = labelOf(call) ?? call.get('lang') ?? `Tab ${index + 1}`;
    const isText = setting('text') === 'true' || setting('code') === 'false';
    const lang = call.get('lang') ?? (setting('langequalsheader') === 'true' ? label : pane.get('lang'));
    return readTab(call, label, isText ? call.body() : [call.code(lang)]);
  });
  return children.length > 0 ? [{ type: 'tabs', children }] : pane.body();
}
