import type { Hints } from '../markdown/front-matter/hints.ts';
import { isNotFound, type Page } from '../pages/site-map.ts';
import { joinPath, parentOf, within } from '../text/paths.ts';
import { belongs, type NavContext } from './context.ts';

/** A folder that holds something for the navigation. Paths are in the docs folder. */
export interface Folder {
  path: string;
  hints: Hints;
  pages: Page[];
  links: string[];
  folders: Folder[];
}

/** Sorts one language's pages and `.link` files into their folders. */
export function gatherFolders(context: NavContext): Folder {
  const { sources, map, locale, version } = context;
  const root: Folder = {
    path: joinPath(locale.folder, version?.folder ?? ''),
    hints: {},
    pages: [],
    links: [],
    folders: [],
  };
  const folders = new Map([
    ['', root],
    [locale.folder, root],
    [root.path, root],
  ]);
  const folderAt = (path: string): Folder => {
    let folder = folders.get(path);
    if (!folder) {
      folder = {
        path,
        hints: sources.hints.forFolder(joinPath(sources.docs, path)),
        pages: [],
        links: [],
        folders: [],
      };
      folders.set(path, folder);
      folderAt(parentOf(path)).folders.push(folder);
    }
    return folder;
  };

  for (const page of map.pages)
    if (belongs(context, page) && !page.generated && !isNotFound(page)) folderAt(parentOf(page.path)).pages.push(page);
  for (const path of sources.navigation.map((file) => within(sources.docs, file) ?? file)) {
    const owner = map.locales.find(({ folder }) => folder && within(folder, path)) ?? map.locales[0];
    if (owner !== locale || version?.folder) continue;
    const folder = folderAt(parentOf(path));
    if (path.endsWith('.link')) folder.links.push(path);
  }

  for (const folder of new Set(folders.values())) {
    const { directory } = folder.hints;
    if (directory === undefined) continue;
    const lender = folders.get(joinPath(locale.folder, directory)) ?? folders.get(joinPath(folder.path, directory));
    if (!lender) {
      const file =
        sources.navigation.find((name) => parentOf(name) === joinPath(sources.docs, folder.path)) ?? folder.path;
      map.problems.push({
        code: 'metadata',
        file,
        line: 1,
        message: `"autogenerate.directory" names "${directory}", which holds no pages.`,
      });
    } else if (!contains(lender, folder)) {
      // The pages move, so that each is still listed once.
      folder.pages.push(...lender.pages.splice(0));
      folder.links.push(...lender.links.splice(0));
      folder.folders.push(...lender.folders.splice(0));
    }
  }
  return root;
}

function contains(outer: Folder, inner: Folder): boolean {
  return outer === inner || outer.folders.some((folder) => contains(folder, inner));
}
