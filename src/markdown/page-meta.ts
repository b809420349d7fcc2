import { isRecord } from '../sources/data-formats.ts';

/** What front matter says about a page's place in the site. */
export interface PageMeta {
  order?: number;
}

/** A title such as `2024` or `1.0` reaches us as a number or a date. */
export function asText(value: unknown): string | undefined {
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  if (!['string', 'number', 'boolean'].includes(typeof value)) return undefined;
  return String(value).replace(/\s+/g, ' ').trim() || undefined;
}

export function asNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function readMeta(values: Record<string, unknown>): PageMeta {
  const sidebar = isRecord(values.sidebar) ? values.sidebar : {};
  return { order: asNumber(sidebar.order) ?? asNumber(values.order) };
}
