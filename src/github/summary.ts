import { formatShare, type Coverage } from '../api/api-docs.ts';
import { formatSeconds, formatSize, plainLine } from '../report/log.ts';
import { groupProblems, mostVariedFirst, type ProblemGroup } from '../report/problem-groups.ts';
import type { Problem } from '../report/problem.ts';
import { escapeHtml } from '../text/escape-html.ts';

export interface RunSummary {
  url?: string;
  pageCount?: number;
  bytes?: number;
  timings: [stage: string, milliseconds: number][];
  problems: Problem[];
  notes?: string[];
  coverage?: Coverage[];
  /** Why the run failed, if it did. */
  failure?: string[];
}

/** GitHub drops a summary over 1 MiB, so the table of problems stops well short of that. */
const MAX_PROBLEM_BYTES = 700_000;
const MAX_PLACES = 3;
const MAX_MODULES = 500;
const MAX_CELL_LENGTH = 2000;

/** The job summary. It is HTML with no blank line inside a block, so no text in it is read as Markdown. */
export function renderSummary({
  url,
  pageCount,
  bytes,
  timings,
  problems,
  notes = [],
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
  if (notes.length > 0)
    blocks.push(
      table(
        ['What was found'],
        notes.map((note) => row([note])),
      ),
    );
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
  if (problems.length > 0) blocks.push(...problemBlocks(problems));
  return `${blocks.join('\n\n')}\n`;
}

function problemBlocks(problems: Problem[]): string[] {
  let room = MAX_PROBLEM_BYTES;
  const shown = mostVariedFirst(groupProblems(problems))
    .map((group) => ({ size: group.length, html: groupRow(group) }))
    .filter(({ html }) => (room -= Buffer.byteLength(html)) > 0);
  const rest = problems.length - shown.reduce((sum, { size }) => sum + size, 0);
  return [
    `<h3>Problems (${problems.length})</h3>`,
    table(
      ['Where', 'Code', 'Problem', 'Count'],
      shown.map(({ html }) => html),
    ),
    ...(rest > 0 ? [`<p>The log has ${rest} more.</p>`] : []),
  ];
}

function groupRow(group: ProblemGroup): string {
  const places = group.slice(0, MAX_PLACES).map(({ file, line }) => `${file}:${line}`);
  const where = [...places, ...(group.length > MAX_PLACES ? ['…'] : [])].join(', ');
  return row([where, group[0].code, group[0].message, group.length]);
}

function row(cells: (string | number)[], tag = 'td'): string {
  return `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(plainLine(String(cell)).slice(0, MAX_CELL_LENGTH))}</${tag}>`).join('')}</tr>`;
}

function table(headers: string[], rows: string[]): string {
  return ['<table>', row(headers, 'th'), ...rows, '</table>'].join('\n');
}
