const PATCH_HEADER = /^(@@ -\d|diff -|Index: |\+\+\+ \S|\*{15}$|\d+(,\d+)?[acd]\d+(,\d+)?$)/;

const indentOf = (line: string): number => line.search(/[^ ]|$/);

/** The code as a diff leaves it. A real patch is for `git apply`, and stays whole. */
export function afterDiff(lines: string[]): string[] {
  if (lines.some((line) => PATCH_HEADER.test(line)) || !lines.some((line) => /^[+-]/.test(line))) return lines;
  const kept = lines.filter((line) => !line.startsWith('-') && !line.startsWith('@@'));
  // Where the signs have no column of their own, an odd space is the one that sets a sign off.
  if (kept.some((line) => /^[^+ ]/.test(line)))
    return kept.map((line) => (line.startsWith('+') ? line.slice(1 + (indentOf(line.slice(1)) % 2)) : line));
  const unsigned = kept.map((line) => line.replace(/^\+/, ' '));
  const margin = unsigned.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), Infinity);
  return unsigned.map((line) => line.slice(margin));
}
