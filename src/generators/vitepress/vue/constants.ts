// What needs no Vue to be shown: badges, and values of front matter.
import type { PageContext } from '../../../markdown/context.ts';
import type { Tag } from '../../../markdown/raw-html/html-tags.ts';
import { escapeHtml } from '../../../text/escape-html.ts';
import { asRecord, asText } from '../../../text/loose-values.ts';
import { VARIANTS } from '../provided/badge-variants.ts';

const FRONT_MATTER = /\{\{ *\$frontmatter\.([\w.]+) *\}\}/g;

/** The HTML for one tag of a `<Badge>`. */
export function badgeTag(tag: Tag): string {
  const value = (name: string): string | undefined =>
    tag.attributes.find((attribute) => attribute.name === name)?.value;
  const open = `<span class="da-badge" data-badge="${VARIANTS[value('type') ?? 'tip'] ?? 'default'}"${tag.selfClosing ? ' data-attribute-text' : ''}>${escapeHtml(value('text') ?? '')}`;
  return (tag.closing ? '' : open) + (tag.closing || tag.selfClosing ? '</span>' : '');
}

export function fillFrontMatter(text: string, context: PageContext, escape = (value: string) => value): string {
  return text.replace(FRONT_MATTER, (written, path: string) => {
    const value = asText(path.split('.').reduce<unknown>((outer, key) => asRecord(outer)[key], context.frontMatter));
    return value === undefined ? written : escape(value);
  });
}
