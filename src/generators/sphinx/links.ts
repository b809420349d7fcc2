import type { Repository } from '../../repository/repository.ts';
import type { NamedTarget, SitePage } from '../existing-site.ts';
import { idOf } from './heading-ids.ts';
import { docName, nameFrom } from './toctree.ts';

/** Finds what a link names: a label on any page, or a document. */
export function namedLinks(
  repo: Repository,
  docs: string,
  pages: SitePage[],
): (url: string, from: SitePage) => NamedTarget | undefined {
  const files = new Map(pages.map(({ file }) => [docName(file), file]));
  const labels = new Map(
    pages.flatMap(({ file, facts, headings }) =>
      ((facts.labels ?? []) as { label: string; heading?: string }[]).map(({ label, heading }) => {
        // A link to the heading itself can take its text.
        const [marked, twin] = headings.filter(({ text }) => text === heading?.replace(/[`*]/g, '').trim());
        return [label.toLowerCase(), { file, fragment: marked && !twin ? marked.slug : idOf(label) }] as const;
      }),
    ),
  );
  return (url, from) => {
    if (url.startsWith('#') && from.anchors.includes(url.slice(1))) return undefined;
    const name = nameFrom(docs, from.file, url);
    const file = files.get(name) ?? (repo.isFile(`${name}.rst`) ? `${name}.rst` : undefined);
    return labels.get(url.replace(/^#/, '').toLowerCase()) ?? (file ? { file } : undefined);
  };
}
