import type { RootContent, Table, TableRow } from 'mdast';

/** The table that a list of lists stands for, unless a cell holds more than a paragraph. */
export function tableOf([list, ...rest]: RootContent[]): Table | undefined {
  if (list?.type !== 'list' || rest.length > 0) return undefined;
  const rows: TableRow[] = [];
  for (const {
    children: [cells, ...others],
  } of list.children) {
    if (cells?.type !== 'list' || others.length > 0) return undefined;
    const row: TableRow = { type: 'tableRow', children: [] };
    for (const {
      children: [block, ...more],
    } of cells.children) {
      if (more.length > 0 || (block && block.type !== 'paragraph')) return undefined;
      row.children.push({ type: 'tableCell', children: block?.children ?? [] });
    }
    rows.push(row);
  }
  return { type: 'table', children: rows };
}
