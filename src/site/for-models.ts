import { isListed } from '../markdown/front-matter/visibility.ts';
import { siteRootSlot } from '../markdown/parsed-page.ts';
import { isGroup, linksOf, pageOf } from '../navigation/model.ts';
import { markdownPath, type Page } from '../pages/site-map.ts';
import type { Article, Plan } from '../plan/plan-site.ts';
import { encodePath } from '../text/url.ts';
import { text } from '../text/write-markdown.ts';

function markdownOf({ page, markdown: linked }: Article, root: string): string {
  const markdown = page.parsed.images ? linked.replaceAll(siteRootSlot(page.parsed.slotPrefix), () => root) : linked;
  return page.parsed.hasTitleInMarkdown ? markdown : `# ${text(page.title)}\n\n${markdown}`;
}

/** Each page as Markdown, `llms.txt` with a link to each, and `llms-full.txt` with them all, in the sidebar's order. */
export function filesForModels({
  articles,
  navigations,
  identity,
  address,
}: Pick<Plan, 'articles' | 'navigations' | 'identity' | 'address'>): [string, string][] {
  const written = new Map(
    articles
      .filter(({ page }) => !page.generated)
      .map((article) => [article.page, markdownOf(article, (address.site ?? '') + address.base)]),
  );
  const remaining = new Set(
    [...written.keys()].filter(
      ({ fallbackFor, id, version, hints }) =>
        isListed(hints) && !fallbackFor && id !== '404' && version?.isDefault !== false,
    ),
  );
  const sections = new Map<string, Page[]>();
  for (const [locale, { tree }] of navigations) {
    for (const node of tree) {
      const title = (isGroup(node) ? node.label : 'Docs') + (navigations.size > 1 ? ` (${locale.label})` : '');
      const pages = sections.get(title) ?? [];
      for (const page of linksOf([node]).map(pageOf)) if (page && remaining.delete(page)) pages.push(page);
      sections.set(title, pages);
    }
  }
  sections.set('Optional', [...(sections.get('Optional') ?? []), ...remaining]);

  const heading = [
    `# ${text(identity.title)}`,
    ...(identity.description ? [`> ${identity.description.replace(/\s+/g, ' ')}`] : []),
  ];
  const entry = (page: Page): string =>
    `- [${text(page.title)}](${address.site ?? ''}${address.base}/${encodePath(markdownPath(page) ?? '')})${page.parsed.description ? `: ${page.parsed.description}` : ''}`;
  const lists = [...sections]
    .filter(([, pages]) => pages.length > 0)
    .map(([title, pages]) => `## ${text(title)}\n\n${pages.map(entry).join('\n')}`);
  return [
    ['llms.txt', `${[...heading, ...lists].join('\n\n')}\n`],
    [
      'llms-full.txt',
      `${[...heading, ...[...sections.values()].flat().map((page) => written.get(page)?.trim())].join('\n\n')}\n`,
    ],
    ...[...written].map(([page, markdown]): [string, string] => [markdownPath(page) ?? '', markdown]),
    // Files cannot redirect, so a page that has moved from its id keeps a copy there.
    ...[...written]
      .filter(([{ version }]) => !version?.folder)
      .map(([{ id }, markdown]): [string, string] => [`${id || 'index'}.md`, markdown]),
  ];
}
