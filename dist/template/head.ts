import type { StarlightRouteData } from '@astrojs/starlight/route-data';
import type { Frame } from './contract.ts';

const base = import.meta.env.BASE_URL.replace(/\/$/, '');

export function completeHead({ head }: StarlightRouteData, frame: Frame | undefined): void {
  for (const element of head) {
    // Starlight writes an element's content as HTML.
    if (element.tag === 'title') element.content = element.content?.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  }
  if (frame?.features.includes('math')) {
    head.push({ tag: 'link', attrs: { rel: 'stylesheet', href: `${base}/_vendor/katex/katex.css` } });
  }
}
