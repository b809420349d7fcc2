import { escapeHtml } from '../text/escape-html.ts';

const XML = '<?xml version="1.0" encoding="UTF-8"?>';
const NAMESPACE = 'http://www.sitemaps.org/schemas/sitemap/0.9';

/** The sitemap, under the names that Starlight's pages link to, and the one that other generators give it. */
export function sitemapFiles(root: string, urls: string[]): [string, string][] {
  const locations = (tag: string, list: string[]): string =>
    list.map((url) => `<${tag}><loc>${escapeHtml(url)}</loc></${tag}>`).join('\n');
  const pages = `${XML}\n<urlset xmlns="${NAMESPACE}">\n${locations('url', urls.toSorted())}\n</urlset>\n`;
  return [
    [
      'sitemap-index.xml',
      `${XML}\n<sitemapindex xmlns="${NAMESPACE}">\n${locations('sitemap', [`${root}/sitemap-0.xml`])}\n</sitemapindex>\n`,
    ],
    ['sitemap-0.xml', pages],
    ['sitemap.xml', pages],
  ];
}
