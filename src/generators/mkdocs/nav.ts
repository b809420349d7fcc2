import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { within } from '../../text/paths.ts';
import type { NavigationRequest, SitePage } from '../existing-site.ts';
import { openTo, type Toc, type TocItem } from '../toc.ts';
import { blogAt } from './blog.ts';
import { FolderNav } from './folder-nav.ts';
import { gitignore } from './gitignore.ts';
import { languagesOf } from './i18n.ts';
import { filledLabel } from './templates/expand.ts';
import { recordsOf, withoutEntities, type Config } from './values.ts';

export function readNavigation(config: Config, request: NavigationRequest): Toc | undefined {
  const { values, plugins, file, docs } = config;
  const languages = languagesOf(config);
  const language = languages.find(({ locale }) => locale === request.locale) ?? languages[0] ?? {};
  const folders = new FolderNav(config, request);
  const nav = language.nav ?? values.nav ?? values.pages;
  // A SUMMARY.md is read as any other generator's is.
  if (!nav && !plugins.has('literate-nav') && config.repo.isFile(`${docs}/SUMMARY.md`)) return undefined;
  const features = asList(asRecord(values.theme).features);
  const hasIndexes = features.includes('navigation.indexes') || plugins.has('section-index');
  const translations = asRecord(language.nav_translations);
  // Without a `nav`, the folders would list every post.
  const isShown = (item: TocItem): boolean => Boolean(nav) || !blogAt(config, within(docs, item.file ?? '') ?? '');
  const pages = new Map<string | undefined, SitePage>(request.pages.map((page) => [page.file, page]));
  const finish = (item: TocItem): TocItem => {
    const label =
      item.label && withoutEntities(asText(translations[item.label]) ?? filledLabel(item.label, pages.get(item.file)));
    const children = item.children?.filter(isShown).map(finish);
    const [first, ...rest] = children ?? [];
    const isIndex = hasIndexes && !first?.label && /(^|\/)(index|README)\.md$/.test(first?.file ?? '');
    return isIndex ? { label, file: first?.file, children: rest } : { ...item, label, children };
  };
  const isOmitted = gitignore([values.not_in_nav]);
  const items = nav && !folders.optionsOf('').nav ? folders.read(nav, '') : folders.items('');
  const alternates = languages.length > 0 ? [] : recordsOf(asRecord(values.extra).alternate);
  const links = alternates
    .map(({ name, link }) => ({ label: asText(name), link: asText(link) }))
    .filter(({ link }) => /^https?:/.test(link ?? ''));
  const isTabbed = features.includes('navigation.tabs');
  const isMaterial = features.length > 0 || (asRecord(values.theme).name ?? values.theme) === 'material';
  const openLevels = features.includes('navigation.expand')
    ? Infinity
    : Number(isTabbed) + Number(features.includes('navigation.sections'));
  return {
    file,
    folder: docs,
    items: isMaterial ? openTo(openLevels, items.map(finish)) : items.map(finish),
    isTabbed,
    header: links.length > 0 ? links : undefined,
    omits: (page) => !nav || isOmitted(within(docs, page)),
  };
}
