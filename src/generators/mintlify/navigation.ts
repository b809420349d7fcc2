import { withoutPageExtension } from '../../text/file-types.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { NavigationRequest } from '../existing-site.ts';
import { asTabs, type Toc, type TocItem } from '../toc.ts';

type Values = Record<string, unknown>;

/** The divisions of a navigation, from the widest, with the key that names each. */
const DIVISIONS = {
  products: 'product',
  versions: 'version',
  tabs: 'tab',
  anchors: 'anchor',
  dropdowns: 'dropdown',
  menu: 'item',
  groups: 'group',
  pages: 'group',
};

export function partsOf(value: Values): unknown[] {
  return Object.keys(DIVISIONS).flatMap((key) => value[key] ?? []);
}

/** `mint.json` has a list of groups, and `docs.json` may have a navigation for each language. */
function topOf({ navigation }: Values, locale: string): Values {
  if (Array.isArray(navigation)) return { groups: navigation };
  const languages = [asRecord(navigation).languages ?? []].flat().map(asRecord);
  return languages.find(({ language }) => language === locale) ?? languages[0] ?? asRecord(navigation);
}

export function firstPageOf(config: Values): string | undefined {
  const first = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : partsOf(asRecord(value)).map(first).find(Boolean);
  return first(topOf(config, ''));
}

export function readNavigation(config: Values, { pages, locale }: NavigationRequest): Omit<Toc, 'file' | 'folder'> {
  const byName = new Map(
    pages.flatMap((page) =>
      [page.path, joinPath(page.locale, page.path)].map((path) => [withoutPageExtension(path), page] as const),
    ),
  );
  const read = (value: unknown): TocItem[] => {
    if (typeof value === 'string') {
      const page = byName.get(joinPath(value));
      // An endpoint is a page of the spec, which is reported.
      if (!page) return /^[A-Z]+ \/| [A-Z]+ \//.test(value) ? [] : [{ link: value }];
      return page.frontMatter.hidden === true
        ? []
        : [{ file: page.file, label: asText(page.frontMatter.sidebarTitle) }];
    }
    const item = asRecord(value);
    const label = [...Object.values(DIVISIONS), 'label', 'name'].map((key) => asText(item[key])).find(Boolean);
    const children = partsOf(item).flatMap(read);
    const link = asText(item.href ?? item.url);
    if (item.hidden === true) return [];
    if (children.length > 0) return [{ ...(typeof item.root === 'string' && read(item.root)[0]), label, children }];
    return link ? [{ label, link }] : [];
  };
  const top = topOf(config, locale);
  const items = partsOf(top).flatMap(read);
  const { links, primary } = asRecord(config.navbar);
  const outside = [
    links,
    primary,
    config.topbarLinks,
    config.topbarCtaButton,
    asRecord(asRecord(config.navigation).global).anchors,
  ]
    .flat()
    .flatMap(read);
  const isDivided = !top.groups && !top.pages;
  return {
    ...(isDivided ? asTabs(items) : { items }),
    header: [...(isDivided ? items.filter(({ children }) => !children) : []), ...outside].filter(({ label }) => label),
    omits: () => true,
  };
}
