import type { Setting } from '../../interpreter/setting.ts';
import { repositoryPath } from '../../interpreter/node-modules.ts';
import type { Repository } from '../../repository/repository.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import type { FooterColumn, SiteIdentity } from '../existing-site.ts';
import { datedText, htmlSnippets } from '../shared/snippets.ts';
import { stylesheetColours } from '../shared/stylesheet-colours.ts';
import { stylesheetsOf } from './stylesheets.ts';

function itemsOf(items: unknown[]): FooterColumn['items'] {
  return items.map(asRecord).flatMap((item): FooterColumn['items'] => {
    const [label, href] = [asText(item.label), asText(item.href ?? item.to)];
    return label && href ? [{ label, href }] : htmlSnippets(item.html);
  });
}

/** The links of a footer are either columns or one row. */
function columnsOf(links: unknown): FooterColumn[] {
  const entries = [links].flat().map(asRecord);
  return entries.some(({ items }) => items)
    ? entries.map(({ title, items }) => ({ title: asText(title), items: itemsOf([items].flat()) }))
    : [{ items: itemsOf(entries) }];
}

export function readAppearance(repo: Repository, config: Setting, folder: string): SiteIdentity {
  const theme = config.get('themeConfig');
  const options = ['presets', 'themes', 'plugins'].flatMap((key) => config.get(key).items()).map((item) => item.get(1));
  const sheets = options
    .flatMap((item) => [item.get('theme', 'customCss'), item.get('customCss')])
    .flatMap((item) => asList(item.peek()))
    .flatMap((name) => repositoryPath(folder, name) ?? []);
  const [content] = htmlSnippets(theme.get('announcementBar', 'content').peek());
  const title = theme.get('navbar', 'title');
  return {
    colours: stylesheetColours(repo, sheets, ['var(--ifm-color-primary)']),
    stylesheets: stylesheetsOf(sheets),
    logoReplacesTitle: title.kind === 'absent' || title.peek() === '',
    footer: {
      columns: columnsOf(theme.get('footer', 'links').peek()),
      lines: htmlSnippets(datedText(repo, theme.get('footer', 'copyright'))),
    },
    announcement: content && { content, isDismissible: theme.get('announcementBar', 'isCloseable').peek() !== false },
    googleTag: options
      .flatMap((item) => [item.get('gtag', 'trackingID'), item.get('trackingID')])
      .flatMap((item) => asList(item.peek()))
      .find((id) => id.startsWith('G-')),
  };
}
