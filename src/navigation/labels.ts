import type { Toc } from '../generators/toc.ts';
import type { Page } from '../pages/site-map.ts';
import { isIndex, isPage, stemOf } from '../text/file-types.ts';
import { includesWords, sameWords } from '../text/titles.ts';
import type { NavContext } from './context.ts';
import { isGroup, pageOf, type NavNode } from './model.ts';
import { flatten, type PageLists } from './page-lists.ts';
import { targetOf } from './toc-links.ts';

/** The text of a link that names nothing. */
const POINTER = /^((click |see )?here|link|(read|learn) more|more|docs?|documentation|read|view|open|\P{L}*)$/iu;

/** New names for the pages that have no title of their own, from the table of contents or else a list of pages. */
export function namesFromLabels(
  context: NavContext,
  toc: Toc | undefined,
  lists: PageLists,
): Map<Page, Pick<Page, 'title' | 'hints'>> {
  const { map, locale } = context;
  const labels = new Map<Page, string>();
  const note = (page: Page | undefined, label: string | undefined): void => {
    if (page && label && !labels.has(page)) labels.set(page, label);
  };
  for (const item of flatten(toc?.items ?? [])) {
    const target = toc && !item.link?.includes('#') ? targetOf(context, toc, item) : undefined;
    if (target?.kind === 'page') note(target.page, item.label);
  }
  for (const { file, label, isPart } of lists.all().flatMap(({ items }) => flatten(items)))
    if (file && !isPart && !isIndex(file) && !isPage(label) && !label.endsWith('/') && !POINTER.test(label))
      note(map.byFile.get(file), label);

  const names = new Map<Page, Pick<Page, 'title' | 'hints'>>();
  for (const [page, label] of labels) {
    const { title, hints, parsed } = page;
    if (page.locale !== locale || page.id === '' || page.id === locale.key) continue;
    if (parsed.title === undefined) {
      // The title would show twice, since the heading is in the body.
      if (!sameWords(label, parsed.headings[0]?.text ?? '')) names.set(page, { title: label, hints });
    } else if (isTitledBySection(page) && sameWords(label, stemOf(page.path)) && !includesWords(title, label)) {
      names.set(page, { title, hints: { ...hints, label: hints.label ?? label } });
    }
  }
  return names;
}

/** Whether its title is the first of several headings of one level. Its file and its list then know better. */
function isTitledBySection({ title, parsed }: Page): boolean {
  return parsed.headings.some(({ depth }) => depth === 2) && `\n${parsed.markdown}`.includes(`\n## ${title}\n`);
}

/** The characters that fit on one line of the sidebar. */
const LINE = 28;

/** A home page's title is often a name and a slogan. As its entry, that gives way to `short`. A label that its author chose stays. */
export function withShortHome(nodes: NavNode[], home: Page, short: string): NavNode[] {
  if (home.title.length <= LINE || home.hints.label !== undefined) return nodes;
  return nodes.map((node) => {
    if (isGroup(node)) return { ...node, children: withShortHome(node.children, home, short) };
    return pageOf(node) === home && node.label === home.title ? { ...node, label: short } : node;
  });
}
