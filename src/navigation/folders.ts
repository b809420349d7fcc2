import { isNavigable } from '../markdown/front-matter/visibility.ts';
import type { Page } from '../pages/site-map.ts';
import { claim } from '../pages/url-claims.ts';
import { isIndex, stemOf } from '../text/file-types.ts';
import { humanize } from '../text/humanize.ts';
import { splitPrefix } from '../text/number-prefix.ts';
import { folderId, htmlPath } from '../text/page-ids.ts';
import { joinPath, nameOf, within } from '../text/paths.ts';
import { subjectOf } from '../text/titles.ts';
import { listContents } from './contents.ts';
import { addGeneratedPage, askedAt, folderUrl, type NavContext } from './context.ts';
import { followLists } from './follow-lists.ts';
import { gatherFolders, type Folder } from './gather.ts';
import { linkEntry } from './link-files.ts';
import { isGroup, pageLink, pageOf, type NavNode } from './model.ts';
import { sortEntries, type Sortable } from './order.ts';
import type { PageLists } from './page-lists.ts';
import { withSections } from './sections.ts';
import { withSerials } from './serials.ts';

function isShown(page: Page): boolean {
  return !page.hints.hidden && isNavigable(page.hints);
}

/** The navigation that one language's folders and their hints give. Making it adds contents pages to the map. */
export class FolderTree {
  readonly nodes: NavNode[];
  readonly #context: NavContext;
  readonly #lists: PageLists;
  readonly #byFolder = new Map<string, NavNode[]>();

  constructor(context: NavContext, lists: PageLists) {
    this.#lists = lists;
    this.#context = context;
    const root = gatherFolders(context);
    this.nodes = this.#entries(root, undefined);
    this.#byFolder.set('', this.nodes);
  }

  /** The entries of one folder, with its landing page if the author wrote one. */
  folder(path: string): NavNode[] | undefined {
    return this.#byFolder.get(folderId(path));
  }

  #entries(folder: Folder, landing: Page | undefined): NavNode[] {
    const { sources } = this.#context;
    const remaining = new Set(folder.pages.filter((page) => page !== landing));
    const byName = new Map([...remaining].map((page) => [folderId(stemOf(page.path)), page]));
    const take = (name: string): Page | undefined => {
      const page = byName.get(folderId(name));
      return page && remaining.delete(page) ? page : undefined;
    };

    const entries = folder.folders.flatMap((child) =>
      this.#group(child, child.pages.find(({ path }) => isIndex(path)) ?? take(nameOf(child.path))),
    );
    for (const path of folder.links) {
      const name = nameOf(path).replace(/\.link$/, '');
      const node = linkEntry(this.#context, path, byName.get(folderId(name)));
      const replaced = node && take(name);
      if (node)
        entries.push(
          sortable(node, name, replaced?.hints.order ?? sources.hints.forFile(joinPath(sources.docs, path)).order),
        );
    }
    for (const page of [...remaining].filter(isShown)) {
      const isHome = page.id === '' || page.id === page.locale.key;
      const order = isHome
        ? -Number.MAX_VALUE
        : (page.hints.order ?? (isIndex(page.path) ? Number.MIN_SAFE_INTEGER : undefined));
      entries.push(sortable(withSections(page, this.#context.base), stemOf(page.path), order));
    }
    const labelled = withSerials(entries);
    return followLists(labelled, this.#lists.around(folder.path, landing)) ?? sortEntries(labelled);
  }

  /** `written` is the landing page that the author gave the folder. */
  #group(folder: Folder, written: Page | undefined): Sortable[] {
    const { locale, version, map } = this.#context;
    const name = nameOf(folder.path);
    const { order = written?.hints.order, collapsed } = folder.hints;
    const label =
      folder.hints.label ??
      (written && isNavigable(written.hints) ? groupLabel(written) : undefined) ??
      humanize(splitPrefix(name).name);
    const children = this.#entries(folder, written);
    const own = written && isShown(written) ? [pageLink(written)] : [];
    this.#byFolder.set(folderId(within(joinPath(locale.folder, version?.folder ?? ''), folder.path) ?? folder.path), [
      ...own,
      ...children,
    ]);
    if (written) this.#standFor(folder, written);

    const [first] = children;
    if (!first) return own.map((link) => sortable({ ...link, label }, name, order));
    if (children.length === 1 && !isGroup(first) && !written && folder.hints.label === undefined) {
      const page = pageOf(first);
      if (page) this.#standFor(folder, page);
      return [sortable(first, name, order ?? splitPrefix(name).order ?? page?.hints.order)];
    }
    if (written || version?.folder || map.byId.has(folderId(folder.path)))
      return [sortable({ label, children, collapsed, landing: own[0] }, name, order)];
    const asked = askedAt(this.#context, folder.path);
    if (asked) {
      if ('page' in asked) this.#standFor(folder, asked.page);
      return [sortable({ label, children, collapsed }, name, order)];
    }
    const list = listContents(children, this.#context.base);
    const contents = addGeneratedPage(
      this.#context,
      folder.path,
      label,
      list,
      {},
      folderUrl(this.#context, folder.path),
    );
    this.#standFor(folder, contents);
    return [sortable({ label, children, collapsed, landing: pageLink(contents) }, name, order)];
  }

  /** Makes links to a folder, and the folder's own URL, lead to a page. */
  #standFor(folder: Folder, page: Page): void {
    const { map, sources } = this.#context;
    const inRepository = joinPath(sources.docs, folder.path);
    if (!map.landings.has(inRepository)) map.landings.set(inRepository, page);
    const id = folderId(folder.path);
    if (!map.byId.has(id) && !page.version?.folder) claim(map, htmlPath(id), { page }, 'inferred');
  }
}

/** A landing page called "Introduction" does not say what its folder is about. */
function groupLabel(landing: Page): string | undefined {
  const { label } = pageLink(landing);
  const subject = subjectOf(label);
  if (subject !== undefined) return landing.hints.label ?? subject;
  return isIndex(landing.path) ? undefined : landing.hints.label;
}

function sortable(node: NavNode, written: string, order: number | undefined): Sortable {
  const prefixed = splitPrefix(written);
  return { node, name: prefixed.name, order: order ?? prefixed.order };
}
