import type { Repository } from '../../repository/repository.ts';

/**
 * The text after a top-level key of a page's front matter, and its line, for a rule that spans pages and so is needed
 * before they are parsed. The value is empty if it starts on the next line.
 */
export function writtenKey(repo: Repository, file: string, key: string): { value: string; line: number } | undefined {
  const lines = /^\s*---[^]*?\n---/.exec(repo.text(file) ?? '')?.[0].split(/\r?\n/) ?? [];
  const start = new RegExp(`^['"]?${key}['"]?[ \\t]*:`);
  const index = lines.findIndex((line) => start.test(line));
  const value = lines[index]?.replace(start, '').replace(/\s#.*/, '').trim();
  return value === undefined ? undefined : { value: value.replace(/^(['"])(.*)\1$/, '$2'), line: index + 1 };
}
