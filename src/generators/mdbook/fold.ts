import { readDataFile } from '../../repository/data-file.ts';
import { asRecord } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { openTo, type Toc, type TocItem, type TocSearch } from '../toc.ts';
import { CONFIG_FILE } from './config.ts';

/** Opens a book's chapters as `[output.html.fold]` says. Other generators' `SUMMARY.md` has no such setting. */
export function folded({ repo, docs }: TocSearch, toc: Toc | undefined): Toc | undefined {
  const file = [docs, parentOf(docs)].map((folder) => joinPath(folder, CONFIG_FILE)).find((path) => repo.isFile(path));
  if (!toc || !file) return toc;
  // Its faults were reported when the book was found.
  const { enable, level } = asRecord(asRecord(asRecord(readDataFile(repo, file, [])?.output).html).fold);
  const levels = enable === true ? Number(level) || 0 : Infinity;
  // A part's title is no chapter: it never folds, and counts as no level.
  const isPart = ({ link, file: page }: TocItem): boolean => !link && !page;
  return { ...toc, items: toc.items.flatMap((item) => openTo(levels + Number(isPart(item)), [item])) };
}
