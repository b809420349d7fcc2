import { compile, match } from 'path-to-regexp';
import type { Location } from '../../report/problem.ts';
import { joinPath } from '../../text/paths.ts';
import { isExternal } from '../../text/url.ts';
import type { SitePage, SiteRedirect } from '../existing-site.ts';

/** A redirect of a server, whose paths may have parts such as `:slug*`. A pattern gives one for each page that it can lead to. */
export function expandRedirect(source: string, destination: string, at: Location, pages: SitePage[]): SiteRedirect[] {
  if (!/[:*(]/.test(source))
    return [{ ...at, from: joinPath(source), to: destination, isImplied: !isExternal(destination) }];
  try {
    const [matches, write] = [match(destination), compile(source, { validate: false })];
    return pages.flatMap(({ url }) => {
      const found = matches(`/${joinPath(url)}`);
      return found ? { ...at, from: joinPath(write(found.params)), to: `/${url}`, isImplied: true } : [];
    });
  } catch {
    // It matches URLs without end, and only a server could answer those.
    return [];
  }
}
