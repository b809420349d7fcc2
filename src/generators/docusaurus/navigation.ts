import { humanize } from '../../text/humanize.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import { isExternal, splitUrl } from '../../text/url.ts';
import type { NavigationRequest } from '../existing-site.ts';
import { filesOf, type Toc, type TocItem } from '../toc.ts';
import type { Content } from './content.ts';
import { isMainDocs, translator, versionFolder, type Layout } from './layout.ts';
import { docsOf, readSidebars, type Sidebar } from './sidebars.ts';
import { dateOf, urlOfRoute } from './urls.ts';

/** Several sidebars are tabs, which take their names from the items of the navbar that lead to them. */
export function readNavigation(layout: Layout, request: NavigationRequest): Toc {
  const { main, contents, config } = layout;
  const shown = contents.filter(
    (content) => !isMainDocs(layout, content) || versionFolder(content) === request.version,
  );
  const sidebars = shown
    .flatMap((content) =>
      content.kind === 'docs' ? readSidebars(layout, content, request) : postsOf(layout, content, request),
    )
    .filter(({ items }) => filesOf(items).length > 0);
  const navbar = readNavbar(layout, request, shown, sidebars);
  const tabs = sidebars
    .map((sidebar) => {
      const files = new Set(filesOf(sidebar.items));
      const opens = ({ file, link }: TocItem): boolean =>
        files.has(file ?? '') || (link !== undefined && link === `/${sidebar.items[0]?.index?.url}`);
      return { sidebar, item: navbar.find(opens) };
    })
    .sort(
      (a, b) => (a.item ? navbar.indexOf(a.item) : navbar.length) - (b.item ? navbar.indexOf(b.item) : navbar.length),
    );
  const isTabbed = tabs.length > 1;
  const asTab = ({ sidebar: { name, content, items }, item }: (typeof tabs)[number]): TocItem => {
    const label =
      item?.label ??
      humanize(
        name.replace(/^version-.*\/|[-_]?sidebar$|^default$/gi, '') ||
          (content.id === 'default' ? content.kind : content.id),
      );
    return content.kind === 'blog' ? { ...items[0], label } : { label, children: items };
  };
  return {
    file: config.location.file,
    folder: main.folder,
    items: isTabbed ? tabs.map(asTab) : (sidebars[0]?.items ?? []),
    isTabbed,
    header: navbar,
    omits: () => true,
  };
}

/** A blog is a list of its posts, the newest first. */
function postsOf(layout: Layout, content: Content, request: NavigationRequest): Sidebar[] {
  if (content.kind !== 'blog') return [];
  const posts = docsOf(layout, content, request)
    .filter(({ page }) => !page.hints.hidden)
    .map(({ page, path }) => ({ file: page.file, time: dateOf(path, page.frontMatter)?.getTime() ?? 0 }))
    .sort((a, b) => b.time - a.time);
  const label = asText(content.options.get('blogTitle').peek()) ?? 'Blog';
  const index = { url: urlOfRoute(layout, request.locale, content.route) };
  return [{ name: label, content, items: [{ label, index, children: posts.map(({ file }) => ({ file })) }] }];
}

/** The items that have a label and lead somewhere. */
function readNavbar(layout: Layout, request: NavigationRequest, shown: Content[], sidebars: Sidebar[]): TocItem[] {
  const { repo, languages, config } = layout;
  const { locale, pages, problems } = request;
  const translate = translator(
    repo,
    languages.find(({ folder }) => folder === locale),
    'docusaurus-theme-classic/navbar',
    problems,
  );
  const indexes = (items: TocItem[]): string[] =>
    items.flatMap(({ index, children = [] }) => [...(index ? [index.url] : []), ...indexes(children)]);
  const blogs = shown.filter((content) => content.kind === 'blog' && docsOf(layout, content, request).length > 0);
  const lists = [
    ...indexes(sidebars.flatMap(({ items }) => items)),
    ...blogs.map(({ route }) => urlOfRoute(layout, locale, route)),
  ];
  const read = (value: unknown): TocItem[] => {
    const item = asRecord(value);
    const label = translate(`item.label.${asText(item.label)}`) ?? asText(item.label);
    const content = shown.find(({ kind, id }) => kind === 'docs' && id === (item.docsPluginId ?? 'default'));
    const sidebar = sidebars.find((found) => found.content === content && found.name === item.sidebarId);
    const written = asText(item.to ?? item.href);
    const route = written && joinPath(locale, splitUrl(written).path);
    const doc =
      content && item.type === 'doc' ? docsOf(layout, content, request).find(({ id }) => id === item.docId) : undefined;
    if (!label) return [];
    if (Array.isArray(item.items)) return [{ label, children: item.items.flatMap(read) }];
    if (written && isExternal(written))
      return /^https?:\/\/github\.com\/[^/]+\/[^/]+\/?$/.test(written) ? [] : [{ label, link: written }];
    const file =
      doc?.page.file ?? filesOf(sidebar?.items ?? [])[0] ?? pages.find(({ url }) => joinPath(url) === route)?.file;
    const list = lists.find((url) => joinPath(url) === route);
    if (file) return [{ label, file }];
    return list ? [{ label, link: `/${list}` }] : [];
  };
  return [config.get('themeConfig', 'navbar', 'items').peek()].flat().flatMap(read);
}
