import type { Selector } from '../../markdown/constructs/constructs.ts';

type Option = (key: string) => string | undefined;

/** The lines that the options of `include` or `literalinclude` pick, or `false` if they cannot be told. */
export function selectorOf(option: Option, readText: () => string): Selector | undefined | false {
  if (option('pyobject') !== undefined) return false;
  const isCut = ['start-line', 'end-line', 'start-after', 'start-at', 'end-before', 'end-at', 'lines'].some(option);
  if (!isCut) return undefined;
  const lines = readText().replace(/\n$/, '').split('\n');
  const index = (key: string): number | undefined => (option(key) ? Number(option(key)) : undefined);
  let picked = [...lines.keys()].slice(index('start-line'), index('end-line'));
  for (const key of ['start-after', 'start-at', 'end-before', 'end-at']) {
    const mark = option(key)?.replace(/^(["'])(.*)\1$/, '$2');
    if (!mark) continue;
    const found = picked.findIndex((line) => lines[line]?.includes(mark));
    if (found < 0) return false;
    const cut = found + Number(key === 'start-after' || key === 'end-at');
    picked = key.startsWith('start') ? picked.slice(cut) : picked.slice(0, cut);
  }
  const ranges = option('lines')?.replace(/["' ]/g, '').split(',');
  const chosen = ranges?.flatMap((range) => {
    const [from = '', to = from] = range.split('-');
    return picked.slice(Number(from || 1) - 1, to ? Number(to) : undefined);
  });
  const numbers = chosen ?? picked;
  if (numbers.length === 0) return false;
  return chosen ? chosen.map((line) => [line + 1, line + 1]) : [[(numbers[0] ?? 0) + 1, (numbers.at(-1) ?? 0) + 1]];
}
