export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** Counts the line breaks before each of a rising series of offsets, in one pass over the text. */
export function lineCounter(text: string): (offset: number) => number {
  let lines = 0;
  let next = text.indexOf('\n');
  return (offset) => {
    for (; next !== -1 && next < offset; next = text.indexOf('\n', next + 1)) lines++;
    return lines;
  };
}

/** Removes the indentation that all lines share. */
export function dedent(text: string): string {
  const shared = (text.match(/^[ \t]*(?=\S)/gm) ?? []).reduce((least, { length }) => Math.min(least, length), Infinity);
  return Number.isFinite(shared) ? text.replace(new RegExp(`^[ \\t]{0,${shared}}`, 'gm'), '') : text;
}
