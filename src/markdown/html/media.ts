import type { Element, Root } from 'hast';
import { h } from 'hastscript';
import { isVideo } from '../../text/file-types.ts';
import { splitUrl } from '../../text/url.ts';
import type { PageContext } from '../context.ts';
import { labelSlot } from '../constructs/label-slots.ts';
import { SKIP, walk } from '../traversal/walk.ts';

type Theme = 'light' | 'dark';

const THEME_QUERY = /^\s*\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)\s*$/;

/** Makes images lazy, keeps their sizes, and ties themed ones to the site's switch rather than the system's. */
export function finishMedia(tree: Root, context: PageContext): void {
  walk(tree, 'element', (node, index, parent) => {
    if (node.tagName !== 'picture') return undefined;
    const images = splitByTheme(node);
    if (images) parent.children.splice(index, 1, ...images);
    return SKIP;
  });
  walk(tree, 'element', (node) => {
    const { tagName, properties } = node;
    if (!/^(a|img|iframe|video|input)$/.test(tagName)) return;
    const url = context.written(String(properties.src ?? properties.href ?? ''));
    const theme = context.notations.map(({ themeFragment }) => themeFragment?.exec(url)?.[1]).find(Boolean);
    if (theme) onlyIn(theme as Theme, node);
    if (tagName === 'input') properties.ariaLabel ??= labelSlot(context, properties.checked ? 'done' : 'notDone');
    if (tagName === 'iframe') properties.title ??= labelSlot(context, 'embeddedPage');
    if (tagName === 'img' && isVideo(splitUrl(url).path)) {
      Object.assign(
        node,
        h('video', { ...properties, alt: undefined, ariaLabel: properties.alt, controls: true, preload: 'metadata' }),
      );
    } else if (tagName === 'img' || tagName === 'iframe') {
      properties.loading ??= 'lazy';
      if (tagName === 'img') properties.alt ??= '';
      // Starlight's `height: auto` would undo a height that stands alone.
      const height = /^(\d+)(px)?$/.exec(String(properties.height))?.[1];
      if (height && (tagName === 'iframe' || !properties.width))
        properties.style = `height:${height}px;${properties.style ?? ''}`;
    }
  });
}

function onlyIn(theme: Theme, node: Element): Element {
  node.properties.className = [...((node.properties.className as string[] | undefined) ?? []), `da-only-${theme}`];
  return node;
}

/** A `<picture>` that chooses by colour scheme becomes one image for each theme. */
function splitByTheme(picture: Element): Element[] | undefined {
  const elements = picture.children.filter((child) => child.type === 'element');
  const image = elements.find(({ tagName }) => tagName === 'img');
  const sourceFor = (theme: Theme): Element | undefined =>
    elements.find(({ properties }) => THEME_QUERY.exec(String(properties.media))?.[1] === theme);
  if (!image || !(sourceFor('light') ?? sourceFor('dark'))) return undefined;
  return (['light', 'dark'] as const).map((theme) => {
    const srcSet = sourceFor(theme)?.properties.srcSet;
    const chosen =
      srcSet === undefined
        ? {}
        : {
            src: String(srcSet).trim().split(/,?\s/)[0],
            srcSet: /\s/.test(String(srcSet).trim()) ? srcSet : undefined,
          };
    return onlyIn(theme, {
      ...image,
      properties: { ...image.properties, ...chosen, id: theme === 'light' ? image.properties.id : undefined },
    });
  });
}
