import type { LabelName, Labels } from '../../starlight/labels.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { replaceSlots } from '../parsed-page.ts';

/** A page is parsed before its language is known, so a word of our own is a slot in its HTML. */
export function labelSlot({ slotPrefix }: { slotPrefix: string }, name: LabelName): string {
  return `${slotPrefix}${name}0z`;
}

/** The text is escaped so that it can also stand in a string of MDX. */
export function fillLabels(html: string, slotPrefix: string, labels: Labels): string {
  return replaceSlots(html, slotPrefix, /^([a-zA-Z]+)0z/, (name) =>
    escapeHtml(labels[name as LabelName]).replace(/[\\\p{Cc}]/gu, (character) => `&#${character.charCodeAt(0)};`),
  );
}
