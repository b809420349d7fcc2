import type { ReferencePage } from '../markdown/parsed-page.ts';
import type { Problem } from '../report/problem.ts';

/** How many of a module's public symbols have a description. */
export interface Coverage {
  module: string;
  documented: number;
  total: number;
}

/** A documented Python name, for `objects.inv`. */
export interface InventoryEntry {
  name: string;
  role: 'module' | 'class' | 'function' | 'attribute';
  /** The page's. */
  file: string;
  anchor: string;
}

export interface ApiDocs {
  inventory?: InventoryEntry[];
  pages: ReferencePage[];
  coverage: Coverage[];
  problems: Problem[];
}

export function mergeDocs(all: ApiDocs[]): ApiDocs {
  return {
    inventory: all.flatMap((docs) => docs.inventory ?? []),
    pages: all.flatMap((docs) => docs.pages),
    coverage: all.flatMap((docs) => docs.coverage),
    problems: all.flatMap((docs) => docs.problems),
  };
}

export function failedDocs(file: string, line: number, message: string): ApiDocs {
  return { pages: [], coverage: [], problems: [{ code: 'api', file, line, message }] };
}

export function formatShare({ documented, total }: Coverage): string {
  return `${total === 0 ? 100 : Math.round((documented / total) * 100)}% (${documented} of ${total})`;
}
