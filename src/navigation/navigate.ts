import type { Inputs } from '../options/inputs.ts';
import type { Page, SiteMap } from '../sources/site-map.ts';
import { folderId } from '../sources/urls.ts';
import { configuredTree } from './configured.ts';
import { contentsBody } from './contents.ts';
import { folderTree } from './folders.ts';
import { presentTree, type PageNavigation } from './sidebar.ts';

/** Builds the navigation, and adds a contents page to the map if it has no home page. */
export function navigate(
  { config, options }: Inputs,
  map: SiteMap,
  title: string,
  base: string,
): (page: Page) => PageNavigation {
  const tree = config.sidebar
    ? configuredTree(config.sidebar, {
        base,
        page: (slug) => map.byId.get(slug === 'index' ? '' : folderId(slug)),
        folder: (directory) => folderTree(map.pages, directory),
        missing: (what) =>
          map.problems.push({
            code: 'broken-link',
            file: options.config ?? '',
            line: 1,
            message: `The sidebar names ${what}, which does not exist.`,
          }),
      })
    : folderTree(map.pages);
  if (!map.byId.has(''))
    map.add({ file: '', path: '', id: '', title, parsed: contentsBody(tree, base), generated: true });
  return presentTree(tree, base);
}
