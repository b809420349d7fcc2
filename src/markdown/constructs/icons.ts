// An icon is an empty element until the site is assembled, so reading a page needs no icon set.
import type { Element } from 'hast';
import { h } from 'hastscript';
import { escapeHtml } from '../../text/escape-html.ts';
import type { Icon } from './constructs.ts';

const UNDRAWN = /<span data-icon="([a-z\d-]+:[a-z\d-]+)" data-written="([^"<>]*)"([^<>]*)><\/span>/g;

export function renderIcon({ id, written, label, isLarge, color }: Icon): Element {
  return h('span', {
    dataIcon: id,
    dataWritten: written,
    className: ['da-icon', ...(isLarge ? ['da-icon-large'] : [])],
    style: color && `color:${color}`,
    ...(label && { role: 'img', ariaLabel: label.replace(/[<>]/g, ''), title: label.replace(/[<>]/g, '') }),
  });
}

/** The Iconify ids, such as `mdi:cog`, of the icons in a page's HTML. */
export function iconsIn(html: string): string[] {
  return [...html.matchAll(UNDRAWN)].map(([, id = '']) => id);
}

/** An icon that `draw` does not know shows as its author wrote it. */
export function fillIcons(html: string, draw: (id: string) => string | undefined): string {
  return html.replace(UNDRAWN, (_, id: string, written: string, attributes: string) => {
    const svg = draw(id);
    return svg ? `<span${attributes}>${svg}</span>` : escapeHtml(written);
  });
}
