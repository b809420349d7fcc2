// A notebook never takes the URL of a Markdown page.
import type { ParsedPage } from '../markdown/parsed-page.ts';
import { isNotebook, withoutPageExtension } from '../text/file-types.ts';

/** `x.md` beside `x.ipynb` is its export or its twin, so it is the page, and the notebook is only a file. */
export function withoutPairedNotebooks(files: string[]): string[] {
  const written = new Set(files.filter((file) => !isNotebook(file)).map(withoutPageExtension));
  return files.filter((file) => !isNotebook(file) || !written.has(withoutPageExtension(file)));
}

/** Matches the notebooks that would be a page, or the twin of one, and whose page is not among `published`. */
export function matchWithheldNotebooks(wanted: string[], published: string[]): (file: string) => boolean {
  const shown = new Set(published.map(withoutPageExtension));
  const withheld = new Set(wanted.map(withoutPageExtension).filter((stem) => !shown.has(stem)));
  return (file) => isNotebook(file) && withheld.has(withoutPageExtension(file));
}

/** Gives another URL to a notebook that wants a page's, as `index.ipynb` beside `README.md` does. */
export function moveNotebooksAside(
  pages: Map<string, ParsedPage>,
  idOf: (file: string, slug?: string) => string,
): Map<string, ParsedPage> {
  if (![...pages.keys()].some(isNotebook)) return pages;
  const taken = new Set([...pages].flatMap(([file, { meta }]) => (isNotebook(file) ? [] : idOf(file, meta.slug))));
  return new Map(
    [...pages].map(([file, page]) => {
      if (!isNotebook(file) || page.meta.slug !== undefined || !taken.has(idOf(file))) return [file, page];
      return [file, { ...page, meta: { ...page.meta, slug: `/${idOf(file)}/notebook`.replace('//', '/') } }];
    }),
  );
}
