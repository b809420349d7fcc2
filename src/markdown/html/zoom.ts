import type { Root } from 'hast';
import type { PageContext } from '../context.ts';
import { SKIP, walk } from '../traversal/walk.ts';

export const BADGE =
  /shields\.io|badgen\.net|badge|travis-ci|codecov\.io|coveralls\.io|circleci\.com|goreportcard\.com/i;
const ICON_SIZE = 48;

/** Marks the images that grow on a click: all but badges, icons and those that already do something. */
export function markZoomable(tree: Root, context: PageContext): void {
  walk(tree, 'element', ({ tagName, properties }) => {
    if (/^(a|summary|h[1-6])$/.test(tagName)) return SKIP;
    const isIcon = [properties.width, properties.height].some((size) => Number(size) <= ICON_SIZE);
    if (
      tagName !== 'img' ||
      !properties.src ||
      properties.useMap ||
      isIcon ||
      BADGE.test(context.written(String(properties.src)))
    )
      return undefined;
    properties.dataZoom = '';
    context.features.add('zoom');
    return undefined;
  });
}
