import type { Toc, TocItem } from '../generators/toc.ts';
import { isNotFound } from '../pages/site-map.ts';
import { findTarget, type Target } from '../pages/targets.ts';
import { PAGE_EXTENSIONS } from '../text/file-types.ts';
import { lineAt } from '../text/lines.ts';
import { folderId } from '../text/page-ids.ts';
import { joinPath, within } from '../text/paths.ts';
import { encodePath, isExternal, makeInert, pageHref, runsCode, splitUrl } from '../text/url.ts';
import type { NavContext } from './context.ts';
import { pageLink, urlLink, type NavLink } from './model.ts';

/** What an entry names in the repository. */
export function targetOf(context: NavContext, toc: Toc, { file, link, docId }: TocItem): Target | undefined {
  const { map, version } = context;
  const own = file === undefined ? undefined : map.byFile.get(file);
  if (own) return { kind: 'page', page: own };
  if (file !== undefined) {
    const other = map.others.of(file);
    return other && { kind: 'other', ...other };
  }
  const written = link ?? docId;
  if (written === undefined || isExternal(written)) return undefined;
  const page =
    docId === undefined
      ? undefined
      : (map.byDocId.get(folderId(joinPath(map.locales[0].folder, version?.folder ?? '', docId))) ??
        map.byDocId.get(folderId(docId)));
  if (page) return { kind: 'page', page };
  return findTarget(context, { id: '', url: '' }, [joinPath(toc.folder, 'index')], splitUrl(written).path, true);
}

/** The link that an entry makes. One that leads nowhere is reported. */
export function linkOf(context: NavContext, toc: Toc, item: TocItem): NavLink | undefined {
  const link = findLink(context, toc, item);
  return link && { ...link, badge: item.badge ?? link.badge };
}

function findLink(context: NavContext, toc: Toc, item: TocItem): NavLink | undefined {
  const { repo, sources, map, locale, base } = context;
  const { label, file, link, docId } = item;
  const written = file ?? link ?? docId;
  if (written === undefined || runsCode(written)) return undefined;
  if (isExternal(written)) return urlLink(label ?? written, written);

  const { path, fragment, suffix } = splitUrl(link ?? docId ?? '');
  const target = targetOf(context, toc, item);
  if (target?.kind === 'page') {
    const page = map.translation(target.page, locale);
    if (isNotFound(page)) return undefined;
    const isForeign = page !== target.page && !page.fallbackFor;
    if (fragment) return urlLink(label ?? page.title, makeInert(`${pageHref(base, page)}#${fragment}`));
    return pageLink(page, isForeign ? undefined : label);
  }
  if (target?.kind === 'other') return urlLink(label ?? written, target.href + makeInert(suffix));
  const asset =
    target &&
    (sources.files.includes(target.file)
      ? within(sources.docs, target.file)
      : new Map(sources.staticFiles).get(target.file));
  if (asset) return urlLink(label ?? written, `${base}/${encodePath(asset)}`);
  // A draft or an excluded page is left out on purpose.
  const names =
    file === undefined ? PAGE_EXTENSIONS.map((extension) => joinPath(toc.folder, `${path}.${extension}`)) : [file];
  if (!target && !names.some((name) => repo.isFile(name))) {
    const text = repo.text(toc.file) ?? '';
    const at = item.at ?? { file: toc.file, line: lineAt(text, Math.max(0, text.indexOf(written))) };
    const message = `"${written}" does not exist, so it is left out of the sidebar.`;
    map.problems.push({ code: 'broken-link', ...at, message, cause: written });
  }
  return undefined;
}
