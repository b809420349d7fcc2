import ignore from 'ignore';

/** MkDocs' own manual ends these lines with comments, which git would not allow. */
export function gitignore(values: unknown[]): (path: string | undefined) => boolean {
  const lines = values.flat().flatMap((value) => (typeof value === 'string' ? value.split(/\r?\n/) : []));
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(
    lines.map((line) => line.replace(/\s+#.*/, '').trim()),
  );
  return (path) => (path ? rules.ignores(path) : false);
}
