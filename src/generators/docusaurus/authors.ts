import { asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { Author } from '../blog.ts';
import type { SitePage } from '../existing-site.ts';
import { dataBeside, kebabCase, urlIn, type Scope } from './tags.ts';

export interface Authors {
  /** The route of the page that lists them, below the blog's. */
  route: string;
  /** Those of the authors' file, each with the route of its own page, if it has one. */
  known: { key: string; name: string; route?: string }[];
  of(page: SitePage): (Author & { key?: string })[];
}

export function readAuthors(scope: Scope): Authors {
  const { options } = scope.content;
  const table = dataBeside(scope, options.get('authorsMapPath').text() ?? 'authors.yml');
  const route = options.get('authorsBasePath').text() ?? 'authors';
  const known = Object.entries(table).map(([key, value]) => {
    const { name, page } = asRecord(value);
    const path = page === true ? kebabCase(key) : asText(asRecord(page).permalink);
    return { key, name: asText(name) ?? key, route: path && joinPath(route, path) };
  });
  const read = (written: unknown): ReturnType<Authors['of']> => {
    const key = asText(isRecord(written) ? written.key : written);
    const listed = known.find((author) => author.key === key);
    const { name, title, url } = { ...asRecord(listed && table[listed.key]), ...asRecord(written) };
    const shown = asText(name) ?? key;
    const link = listed?.route ? urlIn(scope, listed.route) : asText(url)?.replace(/^\/(?!\/)/, '');
    return shown ? [{ key, name: shown, role: asText(title), url: link }] : [];
  };
  return {
    route,
    known,
    of({ frontMatter: front }) {
      const legacy = {
        name: front.author,
        title: front.author_title ?? front.authorTitle,
        url: front.author_url ?? front.authorURL,
      };
      return [front.authors ?? legacy].flat().flatMap(read);
    },
  };
}
