import type { Origin } from '../host.ts';
import type { Reference } from '../markdown/parsed-page.ts';
import type { Assets } from '../site/assets.ts';
import { isMedia } from '../sources/file-types.ts';
import type { Page } from '../sources/site-map.ts';
import { climbedUrl, forgeUrl } from './forge.ts';
import { findTarget, type World } from './targets.ts';
import { encodePath, makeInert, pageHref, splitUrl } from './url.ts';

export interface LinkWorld extends World {
  origin: Origin;
  assets: Assets;
}

export interface Resolution {
  href: string;
}

/** Decides where one reference leads on the site. */
export function resolveReference(world: LinkWorld, page: Page, reference: Reference): Resolution {
  const { path, suffix } = splitUrl(reference.url);
  const target = path ? findTarget(world, page, [page.file], path, false) : undefined;
  let href: string | undefined;
  if (target?.kind === 'page') href = pageHref(world.base, target.page.id);
  else if (target?.kind === 'above') href = climbedUrl(world.origin, target.file);
  else if (target?.kind === 'folder') href = forgeUrl(world.origin, 'tree', target.file);
  else if (target?.kind === 'file') {
    const served = world.assets.has(target.file) || isMedia(target.file);
    href = served
      ? `${world.base}/${encodePath(world.assets.publish(target.file))}`
      : forgeUrl(world.origin, 'blob', target.file);
  }
  return { href: makeInert(href === undefined ? reference.url : href + suffix) };
}
