import { pageOf, isGroup } from './model.ts';
import type { Sortable } from './order.ts';

/** A number such as that of an RFC, and not the year of a date. */
const SERIAL = /^\d{3,}(?=[-_ ]\D)/;

/** Where most entries of a numbered series show their number, the few whose title lacks it show it too. */
export function withSerials(entries: Sortable[]): Sortable[] {
  const serialOf = ({ name }: Sortable): string | undefined => SERIAL.exec(name)?.[0];
  const series = entries.filter(serialOf);
  const lacking = new Set(series.filter((entry) => !entry.node.label.startsWith(serialOf(entry) ?? '')));
  if (lacking.size * 2 >= series.length) return entries;
  return entries.map((entry) => {
    const { node } = entry;
    if (!lacking.has(entry) || isGroup(node) || pageOf(node)?.hints.label !== undefined) return entry;
    return { ...entry, node: { ...node, label: `${serialOf(entry)} ${node.label}` } };
  });
}
