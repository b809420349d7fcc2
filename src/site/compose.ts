import type { Article } from '../links/link-pages.ts';
import type { Rendered } from '../project/render.ts';
import { SLOTS } from '../template/contract.ts';

const PLAIN_BLOCK = /<pre data-code="([\da-f]+)">[^]*?<\/pre>/g;

/** Puts a page's body, with its code highlighted, into the frame that Astro rendered for it. */
export function composePage({ page, html }: Article, rendered: Rendered): string {
  const whole = rendered
    .frame(page.id)
    .replace(SLOTS.body, () => html)
    .replace(PLAIN_BLOCK, (plain, key: string) => rendered.block(key) || plain);
  return page.parsed.blocks.length > 0 ? whole.replace('</head>', (end) => rendered.codeAssets + end) : whole;
}
