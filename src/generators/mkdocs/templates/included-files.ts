// Which files a directive of `include-markdown` names, and in what order.
import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { PageContext } from '../../../markdown/context.ts';
import { joinPath, nameOf, parentOf } from '../../../text/paths.ts';

export const ORDER = /^(-)?(?:(alpha|natural)?-?(path|name|extension)?|(size)|(system|random|[mca]time))$/;

/** `./` and `../` start at the including file, and any other path at the docs. */
export function startOf(pattern: string, from: string, context: PageContext): string {
  return /^\.\.?\//.test(pattern) ? parentOf(from) : context.request.docs;
}

/** The files and folders that a path or a glob names. */
export function pathsOf(pattern: string, from: string, context: PageContext): string[] {
  const start = startOf(pattern, from, context);
  const { base, glob, isGlob } = picomatch.scan(pattern);
  if (!isGlob || context.files.has(joinPath(start, pattern))) return [joinPath(start, pattern)];
  const matches = picomatch(glob);
  const depth = glob.includes('**') ? Infinity : glob.split('/').length;
  const top = joinPath(start, base);
  return context.files.below(top, depth).filter((path) => matches(posix.relative(`/${top}`, `/${path}`)));
}

/** A checkout has no times of its own, and a build must repeat, so orders by time or chance go by path. */
export function inOrder(files: string[], order: string, context: PageContext): string[] {
  const [, isReversed, kind, by, size] = ORDER.exec(order) ?? [];
  const keyOf = (file: string): string => {
    if (by === 'extension') return posix.extname(file) + (kind === 'natural' ? ` ${nameOf(file)}` : '');
    return by === 'name' ? nameOf(file) : file;
  };
  const compare = (a: string, b: string): number => {
    if (size) return context.files.text(b).length - context.files.text(a).length;
    if (kind === 'natural') return keyOf(a).localeCompare(keyOf(b), 'en', { numeric: true });
    return Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b));
  };
  return files.toSorted().sort((a, b) => (isReversed ? compare(b, a) : compare(a, b)));
}
