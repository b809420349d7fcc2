import type { Reference } from '../markdown/parsed-page.ts';
import type { Page } from '../pages/site-map.ts';
import { type Target } from '../pages/targets.ts';
import { didYouMean, nearest } from '../report/suggest.ts';
import { climbedUrl, type View } from '../repository/origin.ts';
import { sourceUrl } from '../repository/submodules.ts';
import { isUnrendered } from '../sources/unrendered.ts';
import { isCodePage, isMedia } from '../text/file-types.ts';
import { within } from '../text/paths.ts';
import { encodePath, pageHref, type UrlParts } from '../text/url.ts';
import { findAnchor, findSimilarAnchor } from './anchors.ts';
import type { LinkContext, Outcome } from './resolution.ts';

/** The parts of a repository's own site that serve images, reached from above the root. */
const FORGE_MEDIA = /^(\.\.\/)+(blob|raw|actions|workflows|assets|wiki|releases)\//;

export function toTarget(context: LinkContext, target: Target, parts: UrlParts, reference: Reference): Outcome {
  const { embed, url } = reference;
  const withSuffix = (href: string | undefined): Outcome => ({ href: href && href + parts.suffix });
  const onForge = (view: View, file: string): Outcome =>
    withSuffix(sourceUrl(context.origin, context.sources.submodules, view, file));
  if (target.kind === 'page') {
    const wantsSource =
      /^L\d+(-L\d+)?$/.test(parts.fragment) &&
      !target.page.generated &&
      findAnchor(target.page.parsed, parts.fragment) === undefined;
    const namesCode = target.page.parsed.isCode && isCodePage(parts.path);
    if ((wantsSource || namesCode) && context.origin.url) return onForge('blob', target.page.file);
    return toPage(context, target.page, parts, pageHref(context.base, target.page) + parts.query);
  }
  if (target.kind === 'other') return withSuffix(target.href);
  const { kind, file } = target;
  if (kind === 'forbidden' || (kind === 'above' && embed && !FORGE_MEDIA.test(file))) {
    return { fault: ['unsafe-path', `"${url}" is outside the repository, or is a secret, so it is not published.`] };
  }
  if (kind === 'above') return withSuffix(climbedUrl(context.origin, file));
  if (kind === 'folder') {
    const index = `${file}/index.html`;
    return context.assets.has(index)
      ? toTarget(context, { kind: 'file', file: index }, parts, reference)
      : onForge('tree', file);
  }
  const staticPath = context.sources.staticFolders.map((folder) => within(folder, file)).find(Boolean);
  if (staticPath && url.startsWith('/') && !context.sources.isExcluded(file))
    return withSuffix(`${context.base}/${encodePath(context.assets.publishAt(file, staticPath))}`);
  const wantsForge = (/^L\d/.test(parts.fragment) || isUnrendered(file)) && context.origin.url !== undefined;
  const withheld = context.sources.withheldBy(file);
  if ((context.assets.has(file) && !wantsForge) || (isMedia(file) && !context.sources.isExcluded(file)))
    return withSuffix(`${context.base}/${encodePath(context.assets.publish(file))}`);
  if (!embed || !withheld?.withholdsUsedFiles) return onForge(embed ? 'raw' : 'blob', file);
  const message = `"${url}" is not published, since ${withheld.configFile ?? 'the site'} leaves it out. Only those who can read the repository see it. Move it, or stop leaving it out.`;
  return { ...onForge('raw', file), fault: ['missing-image', message, file] };
}

/** `href` is all of the URL but its fragment. */
export function toPage({ sources }: LinkContext, page: Page, { path, fragment }: UrlParts, href: string): Outcome {
  const at = (anchor: string): Outcome => ({ href: `${href}#${anchor.replaceAll('%', '%25')}`, page });
  if (fragment === '') return { href, page };
  // A text fragment names words, not an anchor.
  const anchor = fragment.startsWith(':~:') ? fragment : findAnchor(page.parsed, fragment);
  if (anchor !== undefined) return at(anchor || '_top');
  // Only a build knows the anchors that components make.
  if (page.parsed.islands?.isRendered === false && !findSimilarAnchor(page.parsed, fragment)) return at(fragment);
  const similar = findSimilarAnchor(page.parsed, fragment);
  // Each generator has its own way to make an id, and the author wrote for theirs.
  if (similar && sources.existing.hasOwnAnchors) return at(similar);
  const suggestion = similar ?? nearest(fragment, page.parsed.anchors);
  const message = `"#${fragment}" is not an anchor of ${path ? page.file : 'this page'}.${didYouMean(suggestion && `#${suggestion}`)}`;
  return { ...at(similar ?? fragment), fault: ['broken-anchor', message, `${page.file}#${fragment}`] };
}
