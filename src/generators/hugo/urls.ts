import type { Repository } from '../../repository/repository.ts';
import { asBoolean, asList, asText } from '../../text/loose-values.ts';
import { foldersAbove, joinPath, nameOf, parentOf } from '../../text/paths.ts';
import type { SitePage, SiteRedirect } from '../existing-site.ts';
import type { Language } from './languages.ts';
import { dateOf, expand, patternFor } from './permalinks.ts';
import { lowerKeys } from './settings.ts';

/** A page's path as Hugo names it: a bundle goes by its folder. */
export const logicalPath = (path: string): string =>
  joinPath(path.replace(/\.(md|markdown)$/, '').replace(/(^|\/)_?index$/, ''));

export function hugoUrl(
  repo: Repository,
  language: Language,
  page: Pick<SitePage, 'path' | 'frontMatter'>,
): string | undefined {
  const { values, locale } = language;
  const front = lowerKeys(page.frontMatter);
  const logical = logicalPath(page.path);
  const own = asText(front.url);
  if (own && !own.includes(':')) {
    const url = joinPath(own.startsWith('/') ? '' : locale.prefix, own);
    return url === '' || /\.\w+$/.test(own) ? url : `${url}/`;
  }
  if (logical === '') return locale.prefix && `${locale.prefix}/`;

  const isSection = nameOf(page.path).startsWith('_index.');
  const sections =
    [...foldersAbove(logical), ...(isSection ? [logical] : [])]
      .findLast(
        (folder) =>
          !folder.includes('/') ||
          ['_index.md', `_index.${language.key}.md`].some((name) =>
            repo.isFile(joinPath(language.content, folder, name)),
          ),
      )
      ?.split('/') ?? [];
  const section = sections[0] ?? '';
  const slug = asText(front.slug);
  const pattern = own ?? patternFor(values, isSection ? 'section' : 'page', section);
  const parts = { date: dateOf(front), sections, title: asText(front.title) ?? '', slug, name: nameOf(logical) };
  const byDefault = slug && !isSection ? joinPath(parentOf(logical), slug) : logical;
  return finish(language, section, pattern, (pattern && expand(pattern, parts)) ?? byDefault);
}

/** The URL of a term that has no file. A term with nothing that a URL may hold has none. */
export function termUrl(language: Language, taxonomy: string, term: string): string | undefined {
  if (joinPath(tidy(term, language)) === '') return undefined;
  const pattern = patternFor(language.values, 'term', taxonomy);
  const parts = { date: dateOf({}), sections: [taxonomy], title: term, name: term };
  return finish(language, taxonomy, pattern, (pattern && expand(pattern, parts)) ?? `${taxonomy}/${term}`);
}

function finish(language: Language, section: string, pattern: string | undefined, path: string): string {
  const { values, locale } = language;
  const url = joinPath(locale.prefix, tidy(path, language));
  if (url === '' || (pattern?.endsWith('.html') ?? false)) return url;
  return (asBoolean(values.uglyurls) ?? asBoolean(lowerKeys(values.uglyurls)[section.toLowerCase()]))
    ? `${url}.html`
    : `${url}/`;
}

function tidy(path: string, { values }: Language): string {
  const plain = asBoolean(values.removepathaccents) ? path.normalize('NFD').replace(/\p{Mn}/gu, '') : path;
  const url = plain
    .replace(/[^\p{L}\p{M}\p{N}\s/._~+@-]/gu, '')
    .trim()
    .replace(/(?<=-)\s+|\s+(?=-)/g, '')
    .replace(/\s+/g, '-');
  return asBoolean(values.disablepathtolower) ? url : url.toLowerCase();
}

/** URLs that depend on Hugo's version, and aliases that start beside their page. */
export function impliedRedirects(page: SitePage, { locale }: Language): SiteRedirect[] {
  const aliases = asList(page.facts.hugoAliases ?? lowerKeys(page.frontMatter).aliases).flatMap((alias) =>
    [alias.startsWith('/') ? locale.prefix : parentOf(joinPath(page.url)), ''].map((start) => joinPath(start, alias)),
  );
  const asFolder =
    nameOf(page.path).startsWith('_index.') && page.url.endsWith('.html') ? [page.url.replace(/\.html$/, '/')] : [];
  return [...aliases, ...asFolder].map((from) => ({
    from,
    to: `/${page.url}`,
    file: page.file,
    line: 1,
    isImplied: true,
  }));
}
