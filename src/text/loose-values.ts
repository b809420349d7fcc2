// Readers for the loosely typed values of front matter and metadata. Each gives nothing for a value that does not fit.
import type { Attributes } from '../template/contract.ts';
import { runsCode } from './url.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** A title such as `2024` or `1.0` reaches us as a number or a date. */
export function asText(value: unknown): string | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value.toISOString().slice(0, 10);
  if (!['string', 'number', 'boolean'].includes(typeof value)) return undefined;
  return (
    String(value)
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim() || undefined
  );
}

export function asNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** Takes YAML 1.1's `yes` and `no` too, which people still write. */
export function asBoolean(value: unknown): boolean | undefined {
  const text = asText(value) ?? '';
  if (/^(true|yes|on)$/i.test(text)) return true;
  return /^(false|no|off)$/i.test(text) ? false : undefined;
}

export function asList(value: unknown): string[] {
  return [value].flat().flatMap((item) => asText(item) ?? []);
}

/** Attributes for a link, without any that could run code or change where it leads. */
export function safeAttributes(value: unknown): Attributes {
  const entries = Object.entries(isRecord(value) ? value : {});
  return Object.fromEntries(
    entries.filter(
      ([name, item]) =>
        /^(?!on|href$)[a-z][\w-]*$/i.test(name) &&
        /^(string|number|boolean)$/.test(typeof item) &&
        !runsCode(String(item)),
    ),
  ) as Attributes;
}

export function asRecord(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}
