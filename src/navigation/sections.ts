import type { Page } from '../pages/site-map.ts';
import { makeInert, pageHref } from '../text/url.ts';
import { pageLink, type NavNode } from './model.ts';

/** A page's entry. One of reference that names its parts, such as an API's operations, is a group of those. */
export function withSections(page: Page, base: string): NavNode {
  const landing = pageLink(page);
  const children = (page.parsed.generated?.sections ?? []).map(({ label, anchor, badge }) => ({
    label,
    badge,
    target: pageHref(base, page) + makeInert(`#${anchor}`),
  }));
  return children.length > 0 ? { label: landing.label, landing, children, isLinked: true, collapsed: true } : landing;
}
