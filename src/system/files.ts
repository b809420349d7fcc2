import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Every regular file below a folder, as sorted `/`-separated paths. Links are not followed. */
export function listFiles(folder: string, prefix = ''): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      if (entry.isDirectory()) return listFiles(path.join(folder, entry.name), `${prefix}${entry.name}/`);
      return entry.isFile() ? [prefix + entry.name] : [];
    });
}

export function readTree(folder: string): Map<string, Buffer> {
  return new Map(listFiles(folder).map((file) => [file, readFileSync(path.join(folder, file))]));
}

export function writeTree(folder: string, files: Iterable<[string, string | Uint8Array]>): void {
  for (const [file, content] of files) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), content);
  }
}

/** A file's text, or nothing if it cannot be read. */
export function readIfPresent(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}

/** Whether a path is a folder, or lies below it. */
export function isInside(folder: string, file: string, paths: path.PlatformPath = path): boolean {
  return relativePath(folder, file, paths).split('/')[0] !== '..';
}

/** The `/`-separated path of a file from a folder. It starts with `..` if the file is outside, or on another drive. */
export function relativePath(folder: string, file: string, paths: path.PlatformPath = path): string {
  const relative = paths.relative(folder, file);
  return (paths.isAbsolute(relative) ? `../${relative}` : relative).replaceAll(paths.sep, '/');
}

/** Changes whenever a file is written or replaced. Nothing if there is no such file. */
export function stampOf(file: string): string | undefined {
  try {
    const { size, mtimeMs, ctimeMs, ino } = statSync(file);
    return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
  } catch {
    return undefined;
  }
}
