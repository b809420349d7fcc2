import type { Element, RootContent } from 'hast';
import { h } from 'hastscript';
import { labelOf } from '../../markdown/html/headings.ts';
import { BADGE } from '../../markdown/html/zoom.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { nameOf } from '../../text/paths.ts';
import { splitUrl } from '../../text/url.ts';

const LOGO = /logo|wordmark|banner|mascot|(\b|_)(icon|brand)(\b|_)/i;
const ILLUSTRATION = /screen(shot|cast)|diagram|architecture|sponsor|(\b|_)(demo|preview|example)(\b|_)/i;

export function imagesIn(...nodes: RootContent[]): Element[] {
  const images: Element[] = [];
  walk(h(null, nodes), 'element', (node) => void (node.tagName === 'img' && images.push(node)));
  return images;
}

/** An image, or a link or the like around images and no words. */
export function isPictureOnly(node: RootContent): node is Element {
  return node.type === 'element' && labelOf(node) === '' && imagesIn(node).length > 0;
}

function isCalled(pattern: RegExp, picture: Element): boolean {
  return imagesIn(picture).some(({ properties: { src = '', alt = '' } }) =>
    pattern.test(`${String(alt)} ${String(src).startsWith('data:') ? '' : nameOf(splitUrl(String(src)).path)}`),
  );
}

export function isBadge(picture: Element): boolean {
  // A file of the repository is a badge by its own name: the project's may have "badge" in it.
  return imagesIn(picture).every(({ properties }) => {
    const src = String(properties.src);
    return BADGE.test(/^(https?:)?\/\//.test(src) ? src : nameOf(src));
  });
}

export function isCalledLogo(picture: Element): boolean {
  return isCalled(LOGO, picture) && !isCalled(ILLUSTRATION, picture);
}

function themeOf(picture: Element | undefined): string | undefined {
  const parts = picture ? [picture, ...imagesIn(picture)] : [];
  const themes = new Set(parts.flatMap(({ properties }) => /da-only-\w+/.exec(String(properties.className)) ?? []));
  return themes.size === 1 ? [...themes][0] : undefined;
}

/** The logo among a page's first pictures, with its twin for the other theme. Below the title, it must be called one. */
export function chooseLogo(pictures: Element[], isPictureFirst: boolean): Element[] {
  const unnamed = isPictureFirst ? pictures.slice(0, 1).filter((first) => !isCalled(ILLUSTRATION, first)) : [];
  const logo = pictures.find(isCalledLogo) ?? unnamed[0];
  if (!logo) return [];
  const theme = themeOf(logo);
  const twin = theme && pictures.find((other) => (themeOf(other) ?? theme) !== theme);
  return twin ? [logo, twin] : [logo];
}

/** In pixels. A logo that is given no more height than this has a box to fit. */
const SMALL_LOGO = 128;

/** A box whose size does not depend on its images, so that nothing moves when they load. */
export function logoBox(logo: Element[], name: string): Element {
  const height = Number(imagesIn(...logo)[0]?.properties.height);
  const style = height > 0 && height <= SMALL_LOGO ? `--da-hero-height:${height}px` : undefined;
  for (const { properties } of imagesIn(...logo)) {
    const limits = (['width', 'height'] as const).flatMap((side) => {
      const pixels = /^(\d+)(px)?$/.exec(String(properties[side]))?.[1];
      return pixels ? [`max-${side}:min(100%,${pixels}px)`] : [];
    });
    for (const key of ['width', 'height', 'align', 'loading', 'dataZoom']) delete properties[key];
    properties.style = limits.join(';') || undefined;
    properties.alt ||= name;
  }
  return h('div.da-hero-logo', { style }, logo);
}

const BADGES_IN_ROW = 5;

/** Its rows are counted beforehand, for the same reason. It may scroll, so a keyboard must be able to reach it. */
export function badgeRow(badges: Element[]): Element {
  for (const { properties } of imagesIn(...badges)) delete properties.dataZoom;
  const style = `--rows:${Math.ceil(badges.length / BADGES_IN_ROW)}`;
  const tabIndex = badges.some(({ properties }) => properties.href) ? undefined : 0;
  return h('div.da-hero-badges.not-content', { style, tabIndex }, badges);
}
