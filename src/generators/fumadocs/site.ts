import type { Problem } from '../../report/problem.ts';
import { filesBelow } from '../../repository/listing.ts';
import type { Repository } from '../../repository/repository.ts';
import { isPage, withoutPageExtension } from '../../text/file-types.ts';
import { namesLanguage } from '../../text/language-tags.ts';
import { lineAt } from '../../text/lines.ts';
import { joinPath, nameOf, parentOf, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { dollarsByPlugin, dollarsIn } from '../shared/dollars.ts';
import { readNextApp, urlOfRoute } from '../shared/next-app.ts';
import { bundled, publishedByGlobs } from '../shared/page-globs.ts';
import { routeFinder } from '../shared/routes.ts';
import { findConfigScript } from '../shared/script-config.ts';
import { globsWritten } from '../shared/unknown-rules.ts';
import { readNavigation } from './navigation.ts';

const TRANSLATION = /^(.+)\.([a-z]{2}(?:-[A-Za-z]+)?)(\.mdx?)$/;

export function readFumadocs(repo: Repository, folder: string): FoundSite | undefined {
  const file = findConfigScript(repo, folder, 'source.config');
  const text = (file && repo.text(file)) ?? '';
  if (!file || !text.includes('fumadocs')) return undefined;
  const collections = [...text.matchAll(/\bdir: *['"]([^'"]+)/g)].map((match) => ({
    path: joinPath(folder, match[1] ?? ''),
    line: lineAt(text, match.index),
  }));
  const docs =
    (collections.find(({ path }) => nameOf(path) === 'docs') ?? collections[0])?.path ??
    joinPath(folder, 'content/docs');
  const problems = collections
    .filter(({ path }) => within(docs, path) === undefined && filesBelow(repo, path).some(isPage))
    .map(({ path, line }): Problem => ({
      code: 'docs-folder',
      file,
      line,
      message: `The site has more pages in "${path}", which are not published. Set the "docs" input to a folder that holds both.`,
    }));
  const route = baseUrlOf(repo, folder, nameOf(docs));
  return {
    ...readNextApp(repo, folder, problems),
    ...readTranslations(repo, docs),
    docs,
    configFile: file,
    problems,
    publishes: bundled(publishedByGlobs(docs, { include: globsOf(repo, file, docs, problems) })),
    settingsFor: dollarsIn(docs, dollarsByPlugin(repo, file)),
    urlOf: ({ locale, path }) => urlOfRoute(locale, route, withoutPageExtension(path)),
    navigation: (request) => ({ file, folder: docs, ...readNavigation(repo, docs, request) }),
    links: (pages) => {
      const find = routeFinder(pages);
      // Its URLs have no slash at the end, so a relative link starts one folder up.
      return (url, from) => (/\.mdx?(#|$)/.test(url) ? undefined : find(url, { url: joinPath(from.url) }));
    },
  };
}

/** The `files` of the collection of pages in `docs`. Those of its `meta` choose no pages. */
function globsOf(repo: Repository, file: string, docs: string, problems: Problem[]): string[] {
  const calls = (repo.text(file) ?? '').split(/(?=\bdefine(?:Docs|Collections|Config)\()/);
  const own = calls.find((call) => {
    const dir = /\bdir: *['"]([^'"]+)/.exec(call)?.[1] ?? 'content/docs';
    return (
      /^define(Docs|Collections)\(/.test(call) &&
      !/\btype: *['"]meta/.test(call) &&
      joinPath(parentOf(file), dir) === docs
    );
  });
  const part = own?.split(/(?=\b(?:docs|meta)\s*:\s*\{)/).filter((item) => !item.startsWith('meta'));
  const globs = (part ?? []).flatMap((item) => globsWritten(repo, file, item, 'files', problems));
  return globs.length > 0 ? globs : ['**/*.{md,mdx}'];
}

/** The app's own code says where the docs are served, in its call of `loader`. */
function baseUrlOf(repo: Repository, folder: string, name: string): string {
  const urls = ['lib', 'app', 'src']
    .flatMap((top) => filesBelow(repo, joinPath(folder, top)))
    .filter((file) => /(^|\/)source\.tsx?$/.test(file))
    .flatMap((file) => [...(repo.text(file) ?? '').matchAll(/\bbaseUrl: *['"]([^'"]*)/g)].map(([, url = '']) => url));
  return urls.find((url) => url.includes(name)) ?? urls[0] ?? 'docs';
}

/** `page.fr.mdx` beside `page.mdx`. Chinese is often written `cn`. */
function readTranslations(repo: Repository, docs: string): Pick<FoundSite, 'locales' | 'places'> {
  const found = filesBelow(repo, docs).flatMap((file) => {
    const [, stem, language = '', extension] = TRANSLATION.exec(file) ?? [];
    return stem && repo.isFile(stem + extension) ? { file, language, path: within(docs, stem + extension) ?? '' } : [];
  });
  const languages = [...new Set(found.map(({ language }) => language))].filter(
    (name) => name === 'cn' || namesLanguage(name),
  );
  if (languages.length === 0) return {};
  return {
    locales: ['', ...languages].map((name) => ({
      folder: name,
      prefix: name,
      lang: name === 'cn' ? 'zh-CN' : name || 'en',
    })),
    places: new Map(
      found
        .filter(({ language }) => languages.includes(language))
        .map(({ file, language, path }) => [file, joinPath(language, path)]),
    ),
  };
}
