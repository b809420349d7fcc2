import type { Location } from '../report/problem.ts';

/** All that a site makes from its posts and tags. Files and URLs are written as in `existing-site.ts`. */
export interface Blog {
  posts: Post[];
  lists: PostList[];
  indexes: ListIndex[];
  feeds: Feed[];
  /** The address that the site configures for itself, with its base. Feeds use it where ours is not known. */
  root?: string;
}

export interface Post {
  file: string;
  /** In ISO 8601, with its offset. */
  date: string;
  updated?: string;
  authors: Author[];
  /** Its tags and categories, each with the URL of its list. */
  terms: { label: string; url?: string }[];
  /** Plain text that its author gave as its excerpt. Otherwise the excerpt ends at its marker or first paragraph. */
  summary?: string;
}

export interface Author {
  name: string;
  role?: string;
  /** A URL of the site, or an outside one. */
  url?: string;
}

/** The blog's own page, an archive, or the pages that have one tag, category or author. */
export interface PostList {
  /** A written page at the first of these keeps its text, and the list follows it. The others are the further pages. */
  urls: string[];
  title: string;
  kind: 'blog' | 'archive' | 'category' | 'tag' | 'author';
  /** In order. They may be pages that are not posts. */
  files: string[];
  /** By default, all are on the first page. */
  perPage?: number;
  /** How many of a blog's first posts the navigation may have. By default, none. */
  inSidebar?: number;
  shows: 'excerpts' | 'titles';
  /** A file that its generator makes up for it, and that links and the navigation may name. */
  standsFor?: string;
}

/** A page that leads to lists, such as that of all tags. */
export interface ListIndex {
  /** A written page at this URL keeps its text. */
  url: string;
  title: string;
  /** One with a `url` is a link. Any other is a heading above its pages. The first with an anchor has it. */
  entries: { label: string; url?: string; anchor?: string; files: string[] }[];
}

export interface Feed {
  url: string;
  format: 'rss' | 'atom' | 'json';
  title: string;
  description?: string;
  /** By default, its own address. `{root}` stands for the site's origin and base, with a slash after them. */
  id?: string;
  /** Newest first. An `id` is what feed readers know the entry by, and may hold `{root}`. By default, its address. */
  entries: { file: string; id?: string; date?: string; updated?: string }[];
  /** Keeps only so many, sorted by a date: the entry's, its post's, or else that of its file's last commit. */
  newest?: { count: number; by: 'date' | 'updated' };
  content: 'excerpt' | 'whole';
  /** What asks for it. */
  at: Location;
}
