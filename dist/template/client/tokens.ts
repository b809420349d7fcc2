/** Finds any of some tokens, the longest first, but not inside a longer word. */
export function tokenPattern(tokens: string[]): RegExp {
  const patterns = tokens
    .toSorted((a, b) => b.length - a.length)
    .map(
      (token) =>
        `${/^\w/.test(token) ? '(?<!\\w)' : ''}${token.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}${/\w$/.test(token) ? '(?!\\w)' : ''}`,
    );
  return new RegExp(patterns.join('|'), 'g');
}
