// What Vue makes of a page: badges, its own scripts and styles, and values of front matter.
import type { Element } from 'hast';
import type { Html } from 'mdast';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { applyEdits, scanTags, type Edit, type Tag } from '../../markdown/raw-html/html-tags.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { numberedIds } from '../shared/heading-ids.ts';
import { VITEPRESS } from './name.ts';

const VARIANTS: Record<string, string> = {
  info: 'default',
  tip: 'note',
  warning: 'caution',
  warn: 'caution',
  danger: 'danger',
  error: 'danger',
};

/** A block that only Vue reads. The components that it brings are reported where they are used. */
const BLOCK = /<script\b[^>]*\bsetup\b[^>]*>[^]*?<\/script>|<style\b[^>]*>[^]*?<\/style>/g;

const FRONT_MATTER = /\{\{ *\$frontmatter\.([\w.]+) *\}\}/g;

function badgeEdit(tag: Tag): Edit[] {
  if (tag.written !== 'Badge') return [];
  const value = (name: string): string | undefined =>
    tag.attributes.find((attribute) => attribute.name === name)?.value;
  const open = `<span class="da-badge" data-badge="${VARIANTS[value('type') ?? 'tip'] ?? 'default'}"${tag.selfClosing ? ' data-attribute-text' : ''}>${escapeHtml(value('text') ?? '')}`;
  return [{ ...tag, text: (tag.closing ? '' : open) + (tag.closing || tag.selfClosing ? '</span>' : '') }];
}

function convertHtml(node: Html): void {
  const kept = node.value.replace(BLOCK, (block) => block.replace(/[^\n]/g, ''));
  node.value = applyEdits(kept, scanTags(kept).flatMap(badgeEdit));
}

export const vue: Dialect = {
  sign: /<(Badge|script|style)\b|\$frontmatter/,
  transform(tree, context) {
    if (!context.isFor(VITEPRESS)) return;
    walk(tree, 'html', convertHtml);
    walk(tree, 'text', (node) => {
      node.value = node.value.replace(
        FRONT_MATTER,
        (written, path: string) =>
          asText(path.split('.').reduce<unknown>((value, key) => asRecord(value)[key], context.frontMatter)) ?? written,
      );
    });
  },
};

/** Punctuation becomes a hyphen, accents go, and a digit at the start gets `_` in front. */
export function headingIds(headings: Element[], context: PageContext): string[] | undefined {
  if (!context.isFor(VITEPRESS)) return undefined;
  return numberedIds(headings, (text) =>
    text
      .normalize('NFKD')
      .replace(/[\u0300-\u036f]|(?<!\w):[a-z][\w+-]*:(?!\w)/g, '')
      .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-')
      .replace(/^-|-$/g, '')
      .replace(/^\d/, '_$&')
      .toLowerCase(),
  );
}
