import type { Root as HtmlRoot } from 'hast';
import type { Root } from 'mdast';
import type { FrontMatter } from './front-matter/front-matter.ts';
import type { NativeSource, ParsedPage } from './parsed-page.ts';

/** A page of any format, as Markdown. */
export interface Body {
  tree: Root;
  /** Its format runs template tags, so none is left over. */
  hasOwnTags?: true;
  /** Makes the source for Astro, if only Astro can render the page. */
  toNative?(html: HtmlRoot, isTitleInBody: boolean): NativeSource;
  /** The format's last changes to both trees, and to the places of problems. Returns the images that it took out. */
  finish?(html: HtmlRoot): ParsedPage['images'];
  /** What the format knows better than its front matter and headings tell. It may still change the tree. */
  amend?(html: HtmlRoot): Partial<ParsedPage>;
}

/** A page whose front matter is read. Its body comes second, since it depends on that. */
export interface OpenedPage {
  front: FrontMatter;
  parse(): Body;
}
