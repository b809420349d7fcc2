import { formatShare, type Coverage } from '../api/api-docs.ts';
import { formatSeconds, formatSize, plainLine } from '../report/log.ts';
import type { Problem } from '../report/problem.ts';
import { escapeHtml } from '../text/escape-html.ts';

export interface RunSummary {
  url?: string;
  pageCount?: number;
  bytes?: number;
  timings: [stage: string, milliseconds: number][];
  problems: Problem[];
  coverage?: Coverage[];
  /** Why the run failed, if it did. */
  failure?: string[];
}

/** GitHub drops a summary over 1 MiB, so the table of problems stops well short of that. */
const MAX_PROBLEM_BYTES = 700_000;
const MAX_MODULES = 500;
const MAX_CELL_LENGTH = 2000;

/** The job summary. It is HTML with no blank line inside a block, so no text in it is read as Markdown. */
export function renderSummary({
  url,
  pageCount,
  bytes,
  timings,
  problems,
  coverage = [],
  failure,
}: RunSummary): string {
  const blocks = [`<h2>${failure ? 'The docs were not published' : 'Documentation site'}</h2>`];
  if (failure)
    blocks.push(
      table(
        ['Why'],
        failure.slice(0, 50).map((message) => row([message])),
      ),
    );
  if (pageCount !== undefined) {
    blocks.push(
      table(
        ['URL', 'Pages', 'Size', 'Problems'],
        [row([url ?? '', pageCount, formatSize(bytes ?? 0), problems.length])],
      ),
    );
  }
  blocks.push(
    table(
      ['Stage', 'Time'],
      timings.map(([stage, milliseconds]) => row([stage, formatSeconds(milliseconds)])),
    ),
  );
  if (coverage.length > 0) {
    const rows = coverage.slice(0, MAX_MODULES).map((item) => row([item.module.slice(0, 200), formatShare(item)]));
    blocks.push('<h3>API reference</h3>', table(['Module', 'Public symbols documented'], rows));
  }
  if (problems.length > 0) {
    let room = MAX_PROBLEM_BYTES;
    const rows = problems
      .map(({ file, line, code, message }) => row([`${file}:${line}`, code, message]))
      .filter((html) => (room -= Buffer.byteLength(html)) > 0);
    blocks.push(`<h3>Problems (${problems.length})</h3>`, table(['Where', 'Code', 'Problem'], rows));
    if (rows.length < problems.length) blocks.push(`<p>The log has ${problems.length - rows.length} more.</p>`);
  }
  return `${blocks.join('\n\n')}\n`;
}

function row(cells: (string | number)[], tag = 'td'): string {
  return `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(plainLine(String(cell)).slice(0, MAX_CELL_LENGTH))}</${tag}>`).join('')}</tr>`;
}

function table(headers: string[], rows: string[]): string {
  return ['<table>', row(headers, 'th'), ...rows, '</table>'].join('\n');
}
