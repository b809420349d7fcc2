import { formatShare, type Coverage } from '../api/api-docs.ts';
import { changeRows, NO_CHANGES, type Changes } from '../report/changes.ts';
import { count, formatSeconds, formatSize, plainLine } from '../report/log.ts';
import { groupProblems, placeOf, type ProblemGroup } from '../report/problem-groups.ts';
import type { Problem } from '../report/problem.ts';
import { escapeHtml } from '../text/escape-html.ts';

export interface RunSummary {
  url?: string;
  pageCount?: number;
  bytes?: number;
  timings: [stage: string, milliseconds: number][];
  problems: Problem[];
  notes?: string[];
  changes?: Changes;
  offline?: string;
  previewCommand?: string;
  coverage?: Coverage[];
  /** Why the run failed, if it did. */
  failure?: string[];
}

/** GitHub drops a summary over 1 MiB, so the table of problems stops well short of that. */
const MAX_PROBLEM_BYTES = 500_000;
const MAX_CHANGE_BYTES = 120_000;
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
  changes,
  offline,
  previewCommand,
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
  if (offline) blocks.push('<h3>What would go offline</h3>', `<p>${escapeHtml(plainLine(offline))}</p>`);
  if (previewCommand)
    blocks.push('<h3>Preview</h3>', `<pre><code>${escapeHtml(plainLine(previewCommand))}</code></pre>`);
  if (changes) blocks.push(...changeBlocks(changes));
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
  if (problems.length > 0) blocks.push(...problemBlocks('Problems', problems, MAX_PROBLEM_BYTES));
  return `${blocks.join('\n\n')}\n`;
}

function changeBlocks(changes: Changes): string[] {
  const all = changeRows(changes);
  let room = MAX_CHANGE_BYTES;
  const rows = all.map((cells) => row(cells)).filter((html) => (room -= Buffer.byteLength(html)) > 0);
  const { since, newProblems } = changes;
  return [
    `<h3>What changes for readers, since ${escapeHtml(plainLine(since))}</h3>`,
    all.length > 0 ? table(['Change', 'Where'], rows) : `<p>${NO_CHANGES}</p>`,
    ...(rows.length < all.length ? [`<p>The log has ${all.length - rows.length} more.</p>`] : []),
    ...(newProblems.length > 0
      ? problemBlocks('New problems', newProblems, MAX_CHANGE_BYTES)
      : ['<p>No problem is new.</p>']),
  ];
}

function problemBlocks(heading: string, problems: Problem[], maxBytes: number): string[] {
  let room = maxBytes;
  const shown = groupProblems(problems)
    .map((group) => ({ size: group.problems.length + group.consequences.flat().length, html: groupRows(group) }))
    .filter(({ html }) => (room -= Buffer.byteLength(html)) > 0);
  const rest = problems.length - shown.reduce((sum, { size }) => sum + size, 0);
  return [
    `<h3>${heading} (${problems.length})</h3>`,
    table(
      ['Where', 'Code', 'Problem', 'Count'],
      shown.map(({ html }) => html),
    ),
    ...(rest > 0 ? [`<p>The log has ${rest} more.</p>`] : []),
  ];
}

/** A cause, and below it one row for all that follows from it. */
function groupRows({ problems, consequences }: ProblemGroup): string {
  const own = row([placesOf(problems), problems[0].code, problems[0].message, problems.length]);
  const followers = consequences.flat();
  if (!followers[0]) return own;
  const codes = [...new Set(followers.map(({ code }) => code))].join(', ');
  const text = `${count(followers.length, 'problem')} may follow from the one above, such as: ${followers[0].message}`;
  return `${own}\n${row([`↳ ${placesOf(followers)}`, codes, text, followers.length])}`;
}

function placesOf(problems: Problem[]): string {
  return [...problems.slice(0, MAX_PLACES).map(placeOf), ...(problems.length > MAX_PLACES ? ['…'] : [])].join(', ');
}

function row(cells: (string | number)[], tag = 'td'): string {
  return `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(plainLine(String(cell)).slice(0, MAX_CELL_LENGTH))}</${tag}>`).join('')}</tr>`;
}

function table(headers: string[], rows: string[]): string {
  return ['<table>', row(headers, 'th'), ...rows, '</table>'].join('\n');
}
