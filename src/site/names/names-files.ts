import { hash } from '../../cache/hash.ts';
import type { Store } from '../../cache/store.ts';
import { isListed } from '../../markdown/front-matter/visibility.ts';
import { isGroup, type NavNode } from '../../navigation/model.ts';
import type { Page } from '../../pages/site-map.ts';
import type { Article, Plan } from '../../plan/plan-site.ts';
import { HEADING, KEYWORD, NAMES_FOLDER, scopeKey, TITLE } from '../../template/search/format.ts';
import { groupBy } from '../../text/group-by.ts';
import { asList, asRecord } from '../../text/loose-values.ts';
import { servedFile } from '../../text/page-ids.ts';
import { foldersAbove, parentOf } from '../../text/paths.ts';
import { pageHref } from '../../text/url.ts';
import { underFolder } from '../site.ts';
import { readDocument, type Outline } from './read-document.ts';
import { writeIndex, type IndexedPage } from './write-index.ts';

/** A file or folder of news, which repeats the words of the guides. */
const NEWS = /(^|\/)(change[-_]?logs?|changes|history|news|release[-_]?notes|releases|blog|_posts)([/.]|[-_]v?\d|$)/i;
const NEWS_WEIGHT = 0.4;

/**
 * The index of names, below `pagefind/`. It is made from the `documents` that Pagefind reads, by their path in the
 * site, so it holds nothing that search leaves out.
 */
export function namesFiles(plan: Plan, documents: Iterable<[string, string]>, store: Store): [string, string][] {
  const excluded = asList(asRecord(asRecord(plan.inputs.config.pagefind).index).excludeSelectors);
  const articles = new Map(plan.articles.map((article) => [servedFile(article.page.url), article]));
  const places = new Map([...plan.navigations.values()].flatMap(({ tree }) => placesIn(tree, [])));
  const inventory = groupBy(plan.inventory, ({ file }) => file);
  const pages = [...withFolderPages(plan, new Map(documents))].map(([file, html]): IndexedPage => {
    const outline = store.rememberNow(`outline:${hash(html, excluded)}`, () => readDocument(html, excluded));
    const article = articles.get(file);
    if (!article) return addedPage(file, outline);
    const { page } = article;
    const version = page.version?.isDefault === false ? page.version : undefined;
    const place = version ? plan.navigationOf(page).crumbs.map(({ label }) => label) : (places.get(page) ?? []);
    const anchors = new Set(outline.headings.map(([, , id]) => id));
    return {
      scope: scopeKey(page.locale.lang, version?.label),
      version: version?.folder,
      record: [pageHref('', page), page.title, place, weightOf(article)],
      names: [
        [page.title, '', TITLE],
        ...[page.hints.label ?? [], page.parsed.meta.keywords ?? []].flat().map(keyword),
        ...headingsOf(outline),
        ...(inventory.get(page.file) ?? [])
          .filter(({ anchor }) => anchors.has(anchor))
          .map(({ name, anchor }): IndexedPage['names'][number] => [name, anchor, HEADING]),
      ],
      words: outline.words,
    };
  });
  return pages.length > 0 ? underFolder(NAMES_FOLDER, writeIndex(pages, store)) : [];
}

/** The page that we make for a folder has no text to search, but its title is a name if a page in it is searched. */
function withFolderPages({ articles }: Plan, documents: Map<string, string>): Map<string, string> {
  const folders = new Set([...documents.keys()].flatMap((file) => foldersAbove(file)));
  const titled = articles
    .filter(({ page }) => page.generated && isListed(page.hints) && folders.has(parentOf(servedFile(page.url))))
    .map(({ page }): [string, string] => [servedFile(page.url), '']);
  return new Map([...titled, ...documents]);
}

function keyword(text: string): IndexedPage['names'][number] {
  return [text, '', KEYWORD];
}

function headingsOf({ headings }: Outline): IndexedPage['names'] {
  return headings.filter(([, text, id]) => text && id).map(([depth, text, id]) => [text, id, HEADING + depth - 1]);
}

/** One that a plugin added. */
function addedPage(file: string, outline: Outline): IndexedPage {
  const url = pageHref('', { url: file.replace(/index\.html$/, '') });
  const title = outline.headings.find(([depth]) => depth === 1)?.[1] ?? url;
  return {
    scope: scopeKey(outline.lang),
    record: [url, title, [], NEWS.test(file) ? NEWS_WEIGHT : 1],
    names: [[title, '', TITLE], ...headingsOf(outline)],
    words: outline.words,
  };
}

function weightOf({ page, html }: Article): number {
  const isNews = html.includes('class="da-byline') || NEWS.test(page.url) || NEWS.test(page.title.replaceAll(' ', '-'));
  return page.parsed.meta.boost ?? (isNews ? NEWS_WEIGHT : 1);
}

/** The labels of the groups above each page. */
function placesIn(nodes: NavNode[], above: string[]): [Page, string[]][] {
  return nodes.flatMap((node): [Page, string[]][] => {
    if (!isGroup(node)) return typeof node.target === 'string' ? [] : [[node.target, above]];
    return [...placesIn(node.landing ? [node.landing] : [], above), ...placesIn(node.children, [...above, node.label])];
  });
}
