import picomatch from 'picomatch';
import type { Repository } from '../../repository/repository.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { SitePage } from '../existing-site.ts';
import type { TocItem } from '../toc.ts';

const FENCED = /^ *(`{3,}|:{3,})\{toctree\}.*\n([^]*?)^ *\1/gm;
const INDENTED = /^(\.\.) toctree::.*\n((?:[ \t].*\n?|\n)*)/gm;

export const docName = (file: string): string => file.replace(/\.(md|rst|ipynb)$/, '');

/** Splits `Title <target>`. */
export function titleAndTarget(text: string): { title?: string; target: string } {
  const [, title, target = text] = /^([^<]*)<([^<>]+)>$/.exec(text) ?? [];
  return { title: title?.trim() || undefined, target };
}

/** The entries of the toctrees of a document, and of those that it lists. */
export function readToctrees(repo: Repository, docs: string, root: string, pages: SitePage[]): TocItem[] {
  const files = new Map(pages.map(({ file }) => [docName(file), file]));
  const seen = new Set([root]);
  const entry = (name: string, label?: string): TocItem[] => {
    const children = seen.has(name) ? [] : below(name);
    const file = files.get(name);
    if (file) return [{ label, file, children }];
    return children.length > 0
      ? [{ label: label ?? name.slice(docs.length).replace(/^\/|\/index$/g, ''), children }]
      : [];
  };
  const entries = (line: string, from: string): TocItem[] => {
    const { title, target } = titleAndTarget(line);
    if (/^https?:/.test(target)) return [{ label: title ?? target, link: target }];
    const name =
      target === 'self'
        ? from
        : docName(joinPath(target.startsWith('/') ? docs : parentOf(from), target.replace(/^\//, '')));
    if (!name.includes('*')) return entry(name, title);
    const matches = picomatch(name);
    return [...files.keys()]
      .filter((other) => matches(other) && !seen.has(other))
      .toSorted()
      .flatMap((other) => entry(other));
  };
  const below = (name: string): TocItem[] => {
    seen.add(name);
    const markdown = repo.text(`${name}.md`);
    const text = (markdown ?? repo.text(`${name}.rst`) ?? '').replaceAll('\r\n', '\n');
    return [...text.matchAll(markdown === undefined ? INDENTED : FENCED)].flatMap(([, , body = '']) => {
      const label = /^[ \t]*:?caption: *(.+)/m.exec(body)?.[1];
      const lines = body
        .replace(/^---\n[^]*?^---$/m, '')
        .split('\n')
        .map((line) => line.trim());
      const children = lines.filter((line) => /^[^:%]/.test(line)).flatMap((line) => entries(line, name));
      return label && children.length > 0 ? [{ label, children }] : children;
    });
  };
  return below(root);
}
