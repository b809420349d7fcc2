import type { ListIndex, PostList } from '../generators/blog.ts';
import type { BlogOutline } from '../navigation/blogs.ts';
import type { Page } from '../pages/site-map.ts';
import type { PlacedBlog } from './model.ts';

const SECTIONS = [
  ['archive', 'archive'],
  ['category', 'categories'],
  ['tag', 'tags'],
  ['author', 'authors'],
] as const;

/** What the navigation shows of each blog. A list belongs to the blog that has its posts. */
export function outlineBlogs(firstPages: Map<PostList | ListIndex, Page>, blog: PlacedBlog): BlogOutline[] {
  const all = [...firstPages];
  const lists = all.filter((entry): entry is [PostList, Page] => 'kind' in entry[0]);
  const indexes = all.filter((entry): entry is [ListIndex, Page] => 'entries' in entry[0]);
  const indexed = new Set(indexes.flatMap(([{ entries }]) => entries.map(({ url }) => url)));
  return lists
    .filter(([{ kind }]) => kind === 'blog')
    .map(([main, home]) => {
      const posts = new Set(main.files);
      const isOwn = (files: string[], page: Page): boolean =>
        page.locale === home.locale && files.some((file) => posts.has(file));
      const own = lists.filter(([{ files }, page]) => isOwn(files, page));
      const parts = [...blog.lists].filter(([, pages]) => pages.some(({ list }) => own.some(([it]) => it === list)));
      return {
        id: home.id,
        indexes: indexes
          .filter(([{ entries }, page]) => page.generated && entries.some(({ files }) => isOwn(files, page)))
          .map(([, page]) => page.id),
        sections: SECTIONS.map(([kind, label]) => ({
          label,
          ids: own.filter(([list]) => list.kind === kind && !indexed.has(list.urls[0])).map(([, page]) => page.id),
        })),
        posts,
        listPages: new Set(parts.map(([id]) => id)),
      };
    });
}
