import { readDataFile } from '../../sources/data-file.ts';
import { joinPath, parentOf } from '../../sources/repository.ts';
import type { NavContext } from '../context.ts';
import { readSidebarsJson } from './docusaurus.ts';
import type { TocItem } from './item.ts';
import { readMkDocsNav } from './mkdocs.ts';
import { readSummary } from './summary.ts';

export interface Toc {
  file: string;
  /** The folder that its paths start from. */
  folder: string;
  items: TocItem[];
}

/** The table of contents that the docs already have, if any. A language's own comes before the site's. */
export function findToc({ repo, sources, map, locale }: NavContext): Toc | undefined {
  const { docs, generator } = sources;
  if (generator?.nav) return { file: generator.file, folder: docs, items: readMkDocsNav(generator.nav) };

  const folders = [locale.folder, map.locales[0].folder, ''].map((folder) => joinPath(docs, folder));
  for (const folder of folders) {
    const file = sources.navigation.find(
      (name) => parentOf(name) === folder && /(^|\/)(SUMMARY|_sidebar)\.md$/i.test(name),
    );
    if (file) return { file, folder, items: readSummary(repo.text(file) ?? '') };
  }
  for (const folder of [docs, parentOf(docs), joinPath(parentOf(docs), 'website'), 'website', '']) {
    const file = joinPath(folder, 'sidebars.json');
    const sidebars = readDataFile(repo, file, map.problems);
    if (sidebars) return { file, folder: docs, items: readSidebarsJson(sidebars) };
  }
  return undefined;
}
