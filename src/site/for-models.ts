import { text } from '../api/markdown.ts';
import type { Article } from '../links/link-pages.ts';
import { encodePath } from '../links/url.ts';
import { isGroup, linksOf, pageOf } from '../navigation/model.ts';
import type { Plan } from '../plan.ts';
import type { Page } from '../sources/site-map.ts';

/** The file that holds a page as Markdown. The pages that we make have none. */
export function markdownPath({ id, generated }: Page): string | undefined {
  return generated ? undefined : `${id || 'index'}.md`;
}

function markdownOf({ page, markdown }: Article): string {
  return page.parsed.hasTitleInMarkdown ? markdown : `# ${text(page.title)}\n\n${markdown}`;
}

/** Each page as Markdown, `llms.txt` with a link to each, and `llms-full.txt` with them all, in the sidebar's order. */
export function filesForModels({ articles, navigations, identity, address }: Plan): [string, string][] {
  const written = new Map(articles.filter(({ page }) => !page.generated).map((article) => [article.page, markdownOf(article)]));
  const unlisted = new Set([...written.keys()].filter(({ fallbackFor, id }) => !fallbackFor && id !== '404'));
  const sections = new Map<string, Page[]>();
  for (const [locale, { tree }] of navigations) {
    for (const node of tree) {
      const title = (isGroup(node) ? node.label : 'Docs') + (navigations.size > 1 ? ` (${locale.label})` : '');
      const pages = sections.get(title) ?? [];
      for (const page of linksOf([node]).map(pageOf)) if (page && unlisted.delete(page)) pages.push(page);
      sections.set(title, pages);
    }
  }
  sections.set('Optional', [...(sections.get('Optional') ?? []), ...unlisted]);

  const heading = [`# ${text(identity.title)}`, ...(identity.description ? [`> ${identity.description.replace(/\s+/g, ' ')}`] : [])];
  const entry = (page: Page): string =>
    `- [${text(page.title)}](${address.site ?? ''}${address.base}/${encodePath(markdownPath(page) ?? '')})${page.parsed.description ? `: ${page.parsed.description}` : ''}`;
  const lists = [...sections].filter(([, pages]) => pages.length > 0).map(([title, pages]) => `## ${text(title)}\n\n${pages.map(entry).join('\n')}`);
  return [
    ['llms.txt', `${[...heading, ...lists].join('\n\n')}\n`],
    ['llms-full.txt', `${[...heading, ...[...sections.values()].flat().map((page) => written.get(page)?.trim())].join('\n\n')}\n`],
    ...[...written].map(([page, markdown]): [string, string] => [markdownPath(page) ?? '', markdown]),
  ];
}
