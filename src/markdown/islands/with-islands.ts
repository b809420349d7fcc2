import type { Root as HtmlRoot } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Root } from 'mdast';
import type { PageContext } from '../context.ts';
import type { PageIslands } from '../parsed-page.ts';
import { copyIslands, forgetHidden } from './copy-islands.ts';
import { findIslands } from './find-islands.ts';
import { placeIslands } from './place-islands.ts';

/** Says what a page's framework is to render. If the request has the results, it puts them into both trees. */
export function withIslands(markdown: Root, html: HtmlRoot, context: PageContext): PageIslands | undefined {
  const { framework, list, modules, files } = context.uses;
  const found = list.length > 0 ? findIslands(html, context) : [];
  if (found.length === 0) return undefined;
  const results = context.request.rendered;
  if (results) {
    const before = toHtml(html);
    placeIslands(found, results, context);
    copyIslands(
      markdown,
      found.filter((_, index) => results[index]?.html !== undefined).map(({ element }) => element),
    );
    forgetHidden(before, toHtml(html), context);
  }
  return {
    framework,
    trees: found.map(({ tree }) => tree),
    modules: [...modules],
    files: [...files],
    places: found.flatMap(({ uses }) => uses.map(({ at }) => at)),
    isRendered: results !== undefined,
  };
}
