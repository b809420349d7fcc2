// Pieces of the Markdown that we write. Names and values go through these, and so stay text.
import { encodePath } from './url.ts';

export function text(value: string): string {
  return value.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>#|$~{}!]/g, '\\$&');
}

function backticks(value: string, least: number): string {
  return '`'.repeat((value.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function code(value: string): string {
  const [ticks, pad] = [backticks(value, 1), value.includes('`') ? ' ' : ''];
  return value === '' ? '' : ticks + pad + value.replace(/\s+/g, ' ') + pad + ticks;
}

export function fence(language: string, value: string): string {
  return `${backticks(value, 3)}${language}\n${value}\n${backticks(value, 3)}`;
}

/** Cells are Markdown. With no rows, there is no table. */
export function table(headers: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replace(/\s*\n\s*/g, ' ').replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |`;
  return rows.length === 0 ? '' : [headers, headers.map(() => '---'), ...rows].map(line).join('\n');
}

export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** A link from the root of the repository, which the site map resolves like any other. */
export function link(label: string, file: string, anchor = ''): string {
  return `[${label}](/${encodePath(file)}${anchor && `#${anchor}`})`;
}
