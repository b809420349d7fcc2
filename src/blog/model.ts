import type { Feed, ListIndex, Post, PostList } from '../generators/blog.ts';
import type { Page } from '../pages/site-map.ts';

/** One page of a list. */
export interface ListPage {
  list: PostList;
  /** The URLs of all of the list's pages, and the place of this one among them. */
  urls: string[];
  position: number;
  pages: Page[];
}

/** An index, with only the entries that still have pages. */
export interface PlacedIndex {
  entries: (Omit<ListIndex['entries'][number], 'files'> & { pages: Page[] })[];
}

/** A blog whose pages are in the site map. Later stages copy pages, so they are known by their ids. */
export interface PlacedBlog {
  /** By their files. */
  posts: Map<string, Post>;
  lists: Map<string, ListPage[]>;
  indexes: Map<string, PlacedIndex[]>;
  feeds: Feed[];
  configuredRoot?: string;
}
