import { asBoolean, asList } from '../../text/loose-values.ts';
import { valueAt, type Values } from './settings.ts';

const DEFAULT_KEYS = {
  date: ['date', 'publishdate', 'lastmod'],
  lastmod: ['lastmod'],
  publishdate: ['publishdate', 'date'],
  expirydate: ['expirydate'],
};
const ALIASES = new Map([
  ['publishdate', ['pubdate', 'published']],
  ['expirydate', ['unpublishdate']],
  ['lastmod', ['modified']],
]);
const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?)? ?(Z|[+-]\d\d:?\d\d)?(?: [A-Z]{3,5})?$/i;
const IN_NAME = /^(\d{4}-\d\d-\d\d)(?:.(\d\d)[-:](\d\d)[-:](\d\d))?/;
/** The time of a commit or of a checkout, which is always past. */
const PAST = new Date(0);

/** A date of a page, from the first of the places that `frontmatter` names. It is invalid if it cannot be read. */
export function dateFor(which: keyof typeof DEFAULT_KEYS, site: Values, front: Values, name: string): Date | undefined {
  const keys = asList(valueAt(site.frontmatter, which) ?? ':default')
    .map((key) => key.toLowerCase())
    .flatMap((key) => (key === ':default' ? DEFAULT_KEYS[which] : key))
    .flatMap((key) => [key, ...(ALIASES.get(key) ?? [])]);
  const zone = asList(site.timezone)[0] ?? 'UTC';
  for (const key of keys) {
    if (key === ':filemodtime' || (key === ':git' && asBoolean(site.enablegitinfo))) return PAST;
    const [, day, ...time] = (key === ':filename' && IN_NAME.exec(name)) || [];
    const named = day && readDate(time[0] ? `${day}T${time.join(':')}` : day, zone);
    if (named && !Number.isNaN(named.getTime())) return named;
    const value = front[key] ?? front[`.${key}`] ?? '';
    if (value === '' || asBoolean(value) !== undefined) continue;
    const date = readDate(value, zone);
    // Go's zero time stands for no date.
    return date.getUTCFullYear() <= 1 ? undefined : date;
  }
  return undefined;
}

function readDate(value: unknown, zone: string): Date {
  if (typeof value === 'number') return new Date(value * 1000);
  // A date of TOML gives itself as it was written, with or without an offset.
  const text = value instanceof Date ? (value.toJSON() ?? '') : String(value).trim();
  const [, day, time = '00:00', offset] = ISO.exec(text) ?? [];
  if (day)
    return offset ? new Date(`${day}T${time}${offset.toUpperCase()}`) : inZone(new Date(`${day}T${time}Z`), zone);
  // Go's other layouts name the month.
  if (!/\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i.test(text) || !/\d.*\d\d/.test(text))
    return new Date(NaN);
  if (/ [+-]\d{4}\b/.test(text)) return new Date(text);
  const bare = text.replace(/ [A-Z]{3,4}(?= \d{4}$|$)/, '');
  return inZone(new Date(`${bare} UTC`), /\b(UTC|GMT)\b/.test(text) ? 'UTC' : zone);
}

const clocks = new Map<string, Intl.DateTimeFormat>();

/** The moment at which the clocks of a zone show what `wall` does in UTC. */
function inZone(wall: Date, zone: string): Date {
  if (zone === 'UTC' || zone === 'Local') return wall;
  try {
    const clock = clocks.get(zone) ?? new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
    clocks.set(zone, clock);
    const shifted = (near: Date): Date => {
      const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(clock.format(near)) ?? [];
      return new Date(wall.getTime() - (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000);
    };
    return shifted(shifted(wall));
  } catch (error) {
    if (error instanceof RangeError) return new Date(NaN);
    throw error;
  }
}
