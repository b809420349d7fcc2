// Gathers what the pages that Astro renders need of the repository.
import { hash } from '../cache/hash.ts';
import type { Page } from '../pages/site-map.ts';
import { joinPath, parentOf } from '../text/paths.ts';
import type { SiteRequest } from './site-request.ts';
import { Staging } from './staging.ts';

/** Where an MDX or Markdoc page is in the Astro project. A plugin may make a sidebar from the folders that files are in. */
export function nativePath({ id, file, parsed }: Page): string {
  // Vite reads `?`, `#` and `%` in a path as parts of a URL.
  const folder = parentOf(id).replace(/[^\p{L}\p{N}/_-]/gu, '-');
  return joinPath('src/content/docs', folder, `${hash(file)}.${parsed.native?.extension}`);
}

export function stageComponents({ inputs: { repo, sources } }: SiteRequest, pages: readonly Page[]): Staging {
  const isPage = new Set(sources.pages);
  const staging = new Staging(repo, [sources.docs, '', ...sources.staticFolders], {
    isExcluded: (file) => sources.isExcluded(file) && !isPage.has(file),
  });
  for (const page of pages) {
    const { imports = [], code } = page.parsed.native ?? {};
    for (const file of imports) staging.add(file);
    if (code && !page.fallbackFor) staging.follow(page.file, code, nativePath(page));
  }
  return staging;
}
