// Pieces of the Markdown that we write. Names and values go through these, and so stay text.
import { escapeHtml } from './escape-html.ts';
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

export function anchorTag(id: string): string {
  return `<span id="${escapeHtml(id)}"></span>`;
}

export function heading(level: number, label: string, id: string): string {
  return `${'#'.repeat(Math.min(6, level))} ${label} {#${text(id)}}`;
}

/** Someone else's Markdown, with any fence or comment that it leaves open closed, so that it cannot swallow what follows. */
export function closeBlocks(markdown: string): string {
  let open: { indent: string; ticks: string } | undefined;
  for (const [, indent = '', ticks = '', rest = ''] of markdown.matchAll(/^([ \t]*)(`{3,}|~{3,})(.*)$/gm)) {
    if (!open && !(ticks.startsWith('`') && rest.includes('`'))) open = { indent, ticks };
    else if (open && ticks.startsWith(open.ticks) && rest.trim() === '') open = undefined;
  }
  if (open) return `${markdown}\n${open.indent}${open.ticks}`;
  return /^ {0,3}<!--(?![^]*-->)/m.test(markdown) ? `${markdown} -->` : markdown;
}
