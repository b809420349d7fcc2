import picomatch from 'picomatch';
import type { Location } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { SitePage } from '../existing-site.ts';
import type { TocItem } from '../toc.ts';

const IN_RST = /^( *)\.\. toctree::.*\n((?:\1[ \t].*\n?|[ \t]*\n)*)/gm;
/** Sphinx makes these pages itself. */
export const BUILT_IN = /^\/?(genindex|modindex|py-modindex|search)$/;

export interface Toctree {
  caption?: string;
  isReversed: boolean;
  isHidden: boolean;
  entries: { title?: string; target: string; at: Location }[];
}

export const docName = (file: string): string => file.replace(/\.(md|rst|ipynb)$/, '');

/** The document that a target means, when it is written in the document `from`. */
export function nameFrom(docs: string, from: string, target: string): string {
  return docName(joinPath(target.startsWith('/') ? docs : parentOf(from), target.replace(/^\//, '')));
}

/** Splits `Title <target>`. */
export function titleAndTarget(text: string): { title?: string; target: string } {
  const [, title, target = text] = /^([^<]*)<([^<>]+)>$/.exec(text) ?? [];
  return { title: title?.trim() || undefined, target };
}

/** Reads the options and entries of a toctree, which start on the line after `at`. */
export function parseToctree(body: string, at: Location): Toctree {
  const lines = body.replace(/^---\n[^]*?\n---/, (block) => block.replace(/^/gm, ':')).split('\n');
  const option = (key: string): string | undefined =>
    lines.map((line) => new RegExp(`^\\s*:${key}:(.*)`).exec(line)?.[1]?.trim()).find((value) => value !== undefined);
  const isSet = (key: string): boolean => !/^false$/i.test(option(key) ?? 'false');
  return {
    caption: option('caption')?.replace(/^(["'])(.*)\1$/, '$2'),
    isReversed: isSet('reversed'),
    isHidden: isSet('hidden'),
    entries: lines.flatMap((line, index) =>
      /^(?!\.\. )[^:%]/.test(line.trim())
        ? { ...titleAndTarget(line.trim()), at: { ...at, line: at.line + index + 1 } }
        : [],
    ),
  };
}

/** The toctrees of reStructuredText that starts at `at`. */
export function rstToctrees(text: string, at: Location): Toctree[] {
  return [...text.matchAll(IN_RST)].map(({ 2: body = '', index }) =>
    parseToctree(body, { ...at, line: at.line + lineAt(text, index) - 1 }),
  );
}

/** Whether reStructuredText holds nothing but toctrees. */
export const isOnlyToctrees = (text: string): boolean => text.trim() !== '' && text.replace(IN_RST, '').trim() === '';

/** The entries of the toctrees of a document, and of those that it lists. */
export function readToctrees(repo: Repository, docs: string, root: string, pages: SitePage[]): TocItem[] {
  const byName = new Map(pages.map((page) => [docName(page.file), page]));
  const seen = new Set<string>();
  const entry = (name: string, at: Location, label?: string): TocItem[] => {
    const children = seen.has(name) ? [] : below(name);
    const file = byName.get(name)?.file;
    if (file) return [{ label, file, children }];
    if (children.length > 0)
      return [{ label: label ?? name.slice(docs.length).replace(/^\/|\/index$/g, ''), children }];
    // One that exists is left out on purpose, or is reported as unrendered.
    return ['rst', 'ipynb'].some((type) => repo.isFile(`${name}.${type}`)) ? [] : [{ file: `${name}.md`, at }];
  };
  const entries = ({ title, target, at }: Toctree['entries'][number], from: string): TocItem[] => {
    if (/^(\w+:\/\/|mailto:)/.test(target)) return [{ label: title ?? target, link: target }];
    const name = target === 'self' ? from : nameFrom(docs, from, target);
    if (BUILT_IN.test(target) && !byName.has(name)) return [];
    if (!/[*?[]/.test(target)) return entry(name, at, title);
    const matches = picomatch(name);
    return [...byName.keys()]
      .toSorted()
      .flatMap((other) => (matches(other) && !seen.has(other) ? entry(other, at) : []));
  };
  const below = (name: string): TocItem[] => {
    seen.add(name);
    const file = `${name}.rst`;
    const toctrees = byName.has(name)
      ? ((byName.get(name)?.facts.toctrees ?? []) as Toctree[])
      : rstToctrees((repo.text(file) ?? '').replaceAll('\r\n', '\n'), { file, line: 1 });
    return toctrees.flatMap((toctree) => {
      const listed = toctree.entries.flatMap((item) => entries(item, name));
      const children = toctree.isReversed ? listed.toReversed() : listed;
      return toctree.caption && children.length > 0 ? [{ label: toctree.caption, children }] : children;
    });
  };
  return below(root);
}
