import path from 'node:path';

const EMPTY_OR_DOTS = /(^|\/)\.{0,2}(\/|$)/;

export function parentOf(file: string): string {
  return file.slice(0, Math.max(0, file.lastIndexOf('/')));
}

export function nameOf(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1);
}

export function withoutExtension(name: string): string {
  return name.replace(/(?<=.)\.\w+$/, '');
}

/** Joins repository paths. The root is the empty string; a path above it starts with `..`. */
export function joinPath(...parts: string[]): string {
  // Most paths have nothing to normalise, and a build joins dozens for each page.
  const plain = parts.join('/');
  if (!EMPTY_OR_DOTS.test(plain)) return plain;
  const joined = path.posix.join('.', ...parts).replace(/\/$/, '');
  return joined === '.' ? '' : joined;
}

export function isAboveRoot(file: string): boolean {
  return file === '..' || file.startsWith('../');
}

/** The path of `file` from `folder`, if it lies inside it. */
export function within(folder: string, file: string): string | undefined {
  if (file === folder) return '';
  if (folder === '') return file;
  return file.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : undefined;
}

/** The folders that hold a path, outermost first. */
export function foldersAbove(path: string): string[] {
  const segments = path.split('/');
  return segments.slice(1).map((_, index) => segments.slice(0, index + 1).join('/'));
}
