// The lists that keep pages within reach when the sidebar does not show them.
import Slugger from 'github-slugger';
import type { Page } from '../pages/site-map.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { joinPath } from '../text/paths.ts';
import { makeInert, pageHref } from '../text/url.ts';
import { listContents, listEverything } from './contents.ts';
import { addGeneratedPage, type NavContext } from './context.ts';
import { entranceOf } from './layouts.ts';
import { isGroup, pageOf, type NavGroup, type NavNode } from './model.ts';
import type { SidebarOptions } from './sidebar.ts';

/** The `index` layout leaves pages out of the sidebar, so the page that leads to them must list them. */
export function listOnLandings(context: NavContext, page: Page | undefined, nodes: NavNode[]): void {
  const others = nodes.filter((node) => isGroup(node) || pageOf(node) !== page);
  if (page && !page.generated && others.length > 0) {
    context.appendices.set(
      page,
      `<nav aria-label="${escapeHtml(context.locale.labels.inThisSection)}" data-pagefind-ignore><hr>${listContents(others, context.base)}</nav>`,
    );
  }
  for (const group of nodes.filter(isGroup)) listOnLandings(context, pageOf(entranceOf(group)), group.children);
}

/** A section's page that says nothing, because a template listed its pages, would lead nowhere. */
export function listOnEmptyLandings(context: NavContext, nodes: NavNode[], isEmpty: (page: Page) => boolean): void {
  for (const { landing, children } of nodes.filter(isGroup)) {
    const page = pageOf(landing);
    if (page && !page.generated && children.length > 0 && isEmpty(page) && !context.appendices.has(page))
      context.appendices.set(page, listContents(children, context.base));
    listOnEmptyLandings(context, children, isEmpty);
  }
}

/** Adds the page that keeps everything within reach of plain links when the sidebar is trimmed. */
export function addFullList(context: NavContext, tree: NavNode[]): SidebarOptions['restOf'] {
  const slugger = new Slugger();
  // Layouts copy groups, but a group's entrance stays the same page.
  const ids = new Map<string, string>();
  const keyOf = (group: NavGroup): string => `${group.label}\0${pageOf(entranceOf(group))?.id}`;
  const html = listEverything(
    tree,
    context.base,
    (group) => ids.set(keyOf(group), slugger.slug(group.label) || slugger.slug('group')).get(keyOf(group)) ?? '',
  );
  const page = addGeneratedPage(
    context,
    joinPath(context.locale.folder, context.version?.folder ?? '', 'all-pages'),
    context.locale.labels.allPages,
    html,
  );
  return (group) => {
    const id = group && ids.get(keyOf(group));
    return pageHref(context.base, page) + (id ? makeInert(`#${id}`) : '');
  };
}
