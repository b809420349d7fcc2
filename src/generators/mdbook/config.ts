import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import { isExternal, splitUrl } from '../../text/url.ts';
import type { FoundSite, SiteRedirect } from '../existing-site.ts';
import { firstLanguage } from '../shared/first-language.ts';
import { readLinkList } from '../shared/link-lists.ts';
import { isSearchedChapter, linksOf, publishedByMdBook } from './chapters.ts';
import type { Settings } from './page-syntax.ts';

export const CONFIG_FILE = 'book.toml';

const DONE_HERE = /^(links|index|admonish|alerts|mermaid|katex)$/;

export function readBook(repo: Repository, folder: string): FoundSite | undefined {
  const file = joinPath(folder, CONFIG_FILE);
  if (!repo.isFile(file)) return undefined;
  const problems: Problem[] = [];
  const { book, build, output, preprocessor } = readDataFile(repo, file, problems) ?? {};
  const { src, title, description, language } = asRecord(book);
  const html = asRecord(asRecord(output).html);
  const docs = joinPath(folder, asText(src) ?? 'src');
  const text = repo.text(file) ?? '';
  const placeOf = (key: string): { file: string; line: number } => ({
    file,
    line: lineAt(text, Math.max(0, text.indexOf(key))),
  });
  const theme = joinPath(folder, asText(html.theme) ?? 'theme');
  const [first] = linksOf(readLinkList(repo.text(joinPath(docs, 'SUMMARY.md')) ?? ''));
  const repository = asText(html['git-repository-url']);
  const table = Object.entries(asRecord(html.redirect));
  const settings: Settings = {
    hidden: asRecord(asRecord(html.code).hidelines),
    hasMathJax: html['mathjax-support'] === true,
  };
  const publishes = publishedByMdBook(
    repo,
    docs,
    html['input-404'] === '' ? '' : (asText(html['input-404']) ?? '404.md'),
  );
  const built = joinPath(folder, asText(asRecord(build)['build-dir']) ?? 'book');
  // An earlier build may hold chapters that have since been taken out.
  const isOutput = (path: string): boolean => Boolean(within(docs, built)) && within(built, path) !== undefined;
  return {
    docs,
    publishes: (path) => !isOutput(path) && publishes(path),
    visibilityOf: (page) =>
      isSearchedChapter(asRecord(html.search).chapter, within(docs, page) ?? page) ? undefined : 'unsearched',
    configFile: file,
    problems,
    notCarried: [
      ...Object.keys(asRecord(preprocessor))
        .filter((name) => !DONE_HERE.test(name))
        .map((name) => ({ ...placeOf(`preprocessor.${name}`), what: `the preprocessor "${name}"` })),
      ...['additional-css', 'additional-js']
        .filter((key) => html[key])
        .map((key) => ({
          ...placeOf(key),
          what: key.endsWith('css') ? `what "${key}" does to the theme` : `the files of "${key}"`,
        })),
      ...table
        .filter(([from]) => from.includes('#'))
        .slice(0, 1)
        .map(([from]) => ({ ...placeOf(from), what: 'redirects from a #fragment' })),
    ],
    servedAt: asText(html['site-url']),
    identity: {
      stylesheets: { files: asList(html['additional-css']).map((name) => joinPath(folder, name)) },
      title: asText(title),
      description: asText(description),
      language: firstLanguage(language),
      favicon: ['svg', 'png']
        .map((extension) => joinPath(theme, `favicon.${extension}`))
        .find((icon) => repo.isFile(icon)),
      social: repository ? [{ href: repository }] : [],
    },
    homeFile: first && joinPath(docs, splitUrl(first).path),
    urlOf: (page) =>
      within(docs, page.file)
        ?.replace(/(^|\/)readme\.md$/i, '$1index.md')
        .replace(/\.md$/, '.html'),
    redirects: () => [
      ...table
        .filter(([from]) => !from.includes('#'))
        .map(([from, to]) => ({ ...placeOf(from), ...redirectOf(from, asText(to) ?? '') })),
      // The whole book on one page, which many link to.
      ...(first
        ? [{ file, line: 1, from: 'print.html', to: joinPath(docs, splitUrl(first).path), isImplied: true }]
        : []),
    ],
    settingsFor: () => settings,
  };
}

/** Its target is a link on the old page. */
function redirectOf(from: string, to: string): Pick<SiteRedirect, 'from' | 'to'> {
  return {
    from: joinPath(from),
    to: isExternal(to) || to.startsWith('/') ? to : `/${joinPath(parentOf(joinPath(from)), to)}`,
  };
}
