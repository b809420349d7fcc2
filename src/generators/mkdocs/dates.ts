import { asRecord, asText } from '../../text/loose-values.ts';
import type { Config } from './values.ts';

const DATE = /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ]+(\d\d?):(\d\d)(?::(\d\d)[.\d]*)? *(?:Z|([+-])(\d\d?):?(\d\d)?)?)?/i;

/** A date of front matter in ISO 8601. One with no offset is in UTC. */
export function isoDate(value: unknown): string | undefined {
  const match = DATE.exec(value instanceof Date ? (value.toJSON() ?? '') : (asText(value) ?? ''));
  if (!match) return undefined;
  const two = (index: number): string => (match[index] ?? '').padStart(2, '0');
  const offset = match[7] ? `${match[7]}${two(8)}:${two(9)}` : 'Z';
  const iso = `${match[1]}-${two(2)}-${two(3)}T${two(4)}:${two(5)}:${two(6)}${offset}`;
  return Number.isNaN(Date.parse(iso)) ? undefined : iso;
}

const FIELDS: Record<string, Intl.DateTimeFormatOptions> = {
  MMMM: { month: 'long' },
  MMM: { month: 'short' },
  EEEE: { weekday: 'long' },
  EEE: { weekday: 'short' },
};

/** Writes the day of an ISO date by a pattern of Babel's, in the theme's language. */
export function formatDate({ values }: Config, iso: string, pattern: string): string {
  const written = asText(asRecord(values.theme).language)?.replace('_', '-') ?? 'en';
  const language = /^[a-z]{2,3}(-[A-Z]{2})?$/.test(written) ? written : 'en';
  const named = (options: Intl.DateTimeFormatOptions): string =>
    new Date(iso.slice(0, 10)).toLocaleDateString(language, { ...options, timeZone: 'UTC' });
  if (pattern === 'full' || pattern === 'long' || pattern === 'medium' || pattern === 'short')
    return named({ dateStyle: pattern });
  const [y = '', M = '', d = ''] = iso.slice(0, 10).split('-');
  const numbers: Record<string, string> = { y, Y: y, M, d };
  return pattern.replace(/'([^']*)'|([yYMdE])\2*/g, (field, quoted?: string, letter?: string) => {
    if (quoted !== undefined) return quoted;
    if (FIELDS[field]) return named(FIELDS[field]);
    const number = numbers[letter ?? ''] ?? field;
    if (field.length === 2) return number.slice(-2);
    return number.replace(/^0/, '');
  });
}
