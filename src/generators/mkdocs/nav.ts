import { asRecord } from '../../text/loose-values.ts';
import type { TocItem } from '../toc.ts';

/** Reads `nav` of `mkdocs.yml`: a list of paths, and of `label: path` or `label: [entries]`. */
export function readMkDocsNav(nav: unknown): TocItem[] {
  if (typeof nav === 'string') return [{ link: nav }];
  if (Array.isArray(nav)) return nav.flatMap(readMkDocsNav);
  return Object.entries(asRecord(nav)).map(([label, value]) =>
    typeof value === 'string' ? { label, link: value } : { label, children: readMkDocsNav(value) },
  );
}
