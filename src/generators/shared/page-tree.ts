import { withoutPageExtension } from '../../text/file-types.ts';
import { within } from '../../text/paths.ts';
import type { SitePage } from '../existing-site.ts';

/** One language's pages by name and folder, for the generators whose navigation is a file in each folder. */
export class PageTree {
  readonly #pages: Map<string, SitePage>;

  /** `nameOf` gives a page's path without its extension. */
  constructor(pages: SitePage[], nameOf = ({ path }: SitePage): string => withoutPageExtension(path)) {
    this.#pages = new Map(pages.map((page) => [nameOf(page), page]));
  }

  page(path: string): SitePage | undefined {
    return this.#pages.get(path);
  }

  /** The names of a folder's pages and folders, in alphabetical order with `index` first. */
  namesIn(folder: string): string[] {
    const names = [...this.#pages.keys()].flatMap((path) => within(folder, path)?.replace(/\/.*/, '') || []);
    return [...new Set(names)].sort(
      (a, b) => Number(b === 'index') - Number(a === 'index') || a.localeCompare(b, 'en', { numeric: true }),
    );
  }
}
