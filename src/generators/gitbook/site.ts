import { readScript } from '../../interpreter/read-script.ts';
import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { isExternal } from '../../text/url.ts';
import type { FoundSite, SiteRedirect } from '../existing-site.ts';
import { dollarsIn } from '../shared/dollars.ts';
import { firstLanguage } from '../shared/first-language.ts';
import { readLinkList } from '../shared/link-lists.ts';
import type { Toc } from '../toc.ts';
import { hostedRules, staticRules } from './publishing.ts';
import { hostedUrls, htmlUrl } from './urls.ts';

function readBookConfig(repo: Repository, file: string, problems: Problem[]): Record<string, unknown> {
  if (!file.endsWith('.js')) return readDataFile(repo, file, problems) ?? {};
  const script = readScript(repo, file, problems);
  const keys = ['root', 'structure', 'title', 'description', 'language', 'plugins'];
  return Object.fromEntries(keys.map((key) => [key, script.get(key).data()]));
}

/** The book in `folder`: gitbook.com's, or the command-line tool's if only `book.json` or `book.js` sets it up. */
export function readBook(repo: Repository, folder: string): { site: FoundSite; hasRoot: boolean } | undefined {
  const entries = repo.list(folder);
  const name = ['.gitbook.yaml', '.gitbook.yml', 'book.js', 'book.json'].find((item) => entries.get(item) === 'file');
  if (!name && !entries.has('.gitbook')) return undefined;
  const problems: Problem[] = [];
  const configFile = name && joinPath(folder, name);
  const config = configFile ? readBookConfig(repo, configFile, problems) : {};
  const root = asText(config.root);
  const docs = joinPath(folder, root ?? '');
  const { summary, readme } = asRecord(config.structure);
  const file = joinPath(docs, asText(summary) ?? 'SUMMARY.md');
  // Other tools have a `book.json` too.
  if (!name?.startsWith('.') && !repo.isFile(file)) return undefined;
  const isStatic = name?.startsWith('book.') === true && repo.kind(joinPath(docs, '.gitbook')) !== 'folder';
  const [home, usualHome] = [joinPath(docs, asText(readme) ?? 'README.md'), joinPath(docs, 'README.md')];
  const hasOwnHome = home !== usualHome && repo.isFile(home);
  const toc = (): Toc => ({ file, folder: parentOf(file), items: readLinkList(repo.text(file) ?? '') });
  const at = (written: string): { file: string; line: number } => {
    const text = repo.text(configFile ?? file) ?? '';
    return { file: configFile ?? file, line: lineAt(text, Math.max(0, text.indexOf(written))) };
  };
  const redirects = (): SiteRedirect[] => [
    ...Object.entries(asRecord(config.redirects)).map(([from, value]) => {
      const to = asText(value) ?? '';
      return { ...at(`${from}:`), from: from.replace(/^\//, ''), to: isExternal(to) ? to : joinPath(docs, to) };
    }),
    ...hostedUrls(isStatic ? [] : toc().items)
      .filter(([from]) => from !== 'readme')
      .map(([from, path]) => ({ file, line: 1, from, to: joinPath(parentOf(file), path), isImplied: true })),
  ];
  const urlOf: FoundSite['urlOf'] = (page) => {
    if (hasOwnHome && page.file === home) return '';
    if (hasOwnHome && page.file === usualHome) return 'readme/';
    return isStatic ? htmlUrl(joinPath(page.locale, page.path)) : undefined;
  };
  const book = { repo, folder, docs, home, summary: toc() };
  const rules = isStatic ? staticRules(book) : hostedRules(book, problems);
  const hasOwnSummary = file !== joinPath(docs, 'SUMMARY.md') && repo.isFile(file);
  const ofPlugins = asList(config.plugins).some((plugin) => /^(?!-).*(math|katex)/.test(plugin)) ? 'math' : 'text';
  const site: FoundSite = {
    ...rules,
    publishes: (item) => rules.publishes(item) && !(hasOwnSummary && item === file),
    settingsFor: dollarsIn(docs, isStatic ? ofPlugins : 'double'),
    docs,
    configFile,
    problems,
    redirects,
    identity: {
      title: asText(config.title),
      description: asText(config.description),
      language: firstLanguage(config.language),
    },
    notCarried: asList(config.plugins)
      .filter((plugin) => !/^-|search|sitemap|mermaid|katex|mathjax|highlight|hints|edit-link/.test(plugin))
      .map((plugin) => ({ ...at(`"${plugin}"`), what: `the plugin "${plugin}"` })),
    ...((isStatic || hasOwnHome) && { urlOf }),
    ...(hasOwnSummary && { navigation: toc }),
  };
  return { site, hasRoot: root !== undefined };
}
