// Pieces of the Markdown that the generators write. Names and values go through these, and so stay text.
import { decodeLeniently, encodePath } from '../links/url.ts';
import type { Location } from '../report/problem.ts';

const SOURCE_LINK = /\[([^[\]\n]*)\]\(\/([^()\s#]+)#L(\d+)\)/g;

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

export function sourceLink({ file, line }: Location): string {
  return link('Source', file, `L${line}`);
}

/** For a repository that has no web page to link to. */
export function withoutSourceLinks(markdown: string): string {
  return markdown.replace(SOURCE_LINK, (_, _label, file: string, line: string) =>
    code(`${decodeLeniently(file)}:${line}`),
  );
}

/** For each line of a generated page, the place in the source that the nearest link above it names. */
export function sourcesByLine(markdown: string, source: string): Location[] {
  let place: Location = { file: source, line: 1 };
  return markdown.split('\n').map((line) => {
    const [, , file, number] = [...line.matchAll(SOURCE_LINK)][0] ?? [];
    if (file) place = { file: decodeLeniently(file), line: Number(number) };
    return place;
  });
}
