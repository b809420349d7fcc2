import { asText } from '../../text/loose-values.ts';
import { isoDate } from '../shared/post-lists.ts';

const HOUR = 3_600_000;
/** The last place on Earth to reach a time of day. */
const LAST_OFFSET = -12 * HOUR;
const NUMERIC =
  /^(\d{2,4})[-/](\d\d?)[-/](\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?)? ?([ap]m)? ?(Z|[+-]\d\d?(?::?\d\d)?|UTC|GMT|[ECMP][SD]T)?$/i;
const MONTH_NAME = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;
const OFFSET = /([+-])(\d\d?):?(\d\d)?$/;

function offsetIn(text: string): number {
  const [, sign, hours, minutes = 0] = OFFSET.exec(text) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) + Number(minutes) / 60) * HOUR : 0;
}

/** The moment at which the clocks of a zone show what UTC's show at `clock`. */
function inZone(clock: number, timeZone: string): number {
  try {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    return clock - offsetIn(format.format(clock - offsetIn(format.format(clock))));
  } catch (error) {
    if (error instanceof RangeError) return clock - LAST_OFFSET;
    throw error;
  }
}

function numericTime(match: RegExpExecArray, timeZone: string): number {
  const [year = 0, month = 0, day = 0, hour = 0, minute, second] = match.slice(1, 7).map((part) => Number(part ?? 0));
  const [seconds, half, zone] = match.slice(6);
  if (month < 1 || month > 12 || day < 1 || day > 31) return NaN;
  const hours = half ? (hour % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const clock = Date.UTC(year < 69 ? year + 2000 : year, month - 1, day, hours, minute, second);
  if (zone) return clock + (OFFSET.test(zone) ? -offsetIn(zone) : Date.parse(`1 Jan 1970 00:00 ${zone}`));
  // With seconds, it is UTC unless it was in quotes, which we no longer see. The later of the two is safe.
  return seconds ? Math.max(clock, inZone(clock, timeZone)) : inZone(clock, timeZone);
}

/** The moment that Ruby takes a date for, in a site's `timezone`. There is none if we cannot tell. */
export function timeOf(written: string, timeZone = 'UTC'): Date | undefined {
  const match = NUMERIC.exec(written);
  let time = match ? numericTime(match, timeZone) : NaN;
  if (MONTH_NAME.test(written) && /\b\d{4}\b/.test(written)) {
    const text = written.replace(/(?<=\d)(st|nd|rd|th)\b/i, '');
    const hasZone = / ([+-]\d\d:?\d\d|UTC|GMT|[ECMP][SD]T)$/.test(text);
    time = hasZone ? Date.parse(text) : inZone(Date.parse(`${text} UTC`), timeZone);
  }
  return Number.isNaN(time) ? undefined : new Date(time);
}

/** A written date in ISO 8601, in the site's zone. */
export function dateIn(config: Record<string, unknown>, written: unknown): string | undefined {
  const zone = asText(config.timezone);
  const time = written instanceof Date ? written : timeOf(asText(written) ?? '', zone);
  return time && isoDate(time, zone);
}
