import type { Problem } from '../../report/problem.ts';
import { asList, asText, isRecord } from '../../text/loose-values.ts';
import { lowerKeys, valueAt, type Settings, type Values } from './settings.ts';

/** What a pattern of `permalinks` may name. */
export interface PageParts {
  date: Date;
  sections: string[];
  title: string;
  slug?: string;
  name: string;
}

const TOKEN = /:(\w+)(?:\[([^\]]*)\])?/g;
const DATE_KEYS = ['date', 'publishdate', 'pubdate', 'published', 'lastmod', 'modified'];
const DAY = 86_400_000;

const twoDigits = (number: number): string => String(number).padStart(2, '0');
const inWords = (date: Date, part: 'month' | 'weekday'): string =>
  date.toLocaleString('en', { [part]: 'long', timeZone: 'UTC' });

const TOKENS = new Map<string, (page: PageParts) => string | number>([
  ['year', ({ date }) => date.getUTCFullYear()],
  ['month', ({ date }) => twoDigits(date.getUTCMonth() + 1)],
  ['monthname', ({ date }) => inWords(date, 'month')],
  ['day', ({ date }) => twoDigits(date.getUTCDate())],
  ['weekday', ({ date }) => date.getUTCDay()],
  ['weekdayname', ({ date }) => inWords(date, 'weekday')],
  ['yearday', ({ date }) => (date.getTime() - new Date(date).setUTCMonth(0, 0)) / DAY],
  ['section', ({ sections }) => sections[0] ?? ''],
  ['sections', ({ sections }) => sections.join('/')],
  ['title', ({ title }) => title],
  ['slug', ({ slug, title }) => slug ?? title],
  ['filename', ({ name }) => name],
  ['contentbasename', ({ name }) => name],
  ['slugorfilename', ({ slug, name }) => slug ?? name],
  ['slugorcontentbasename', ({ slug, name }) => slug ?? name],
]);

/** A page's date as it is written, with its offset from UTC left off. Hugo's default is the year 1. */
export function dateOf(front: Values): Date {
  const written = DATE_KEYS.map((key) => front[key]).find(Boolean);
  const text = written instanceof Date ? (written.toJSON() ?? '') : (asText(written) ?? '');
  const [, day, time = '00:00:00'] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d))?/.exec(text) ?? [];
  const date = new Date(day ? `${day}T${time}Z` : text && `${text} UTC`);
  return Number.isNaN(date.getTime()) ? new Date('0001-01-01T00:00:00Z') : date;
}

/** Patterns that are not under the name of a kind are for pages and terms. */
export function patternFor(values: Values, kind: 'page' | 'section' | 'term', section: string): string | undefined {
  const table = lowerKeys(values.permalinks);
  const key = section.toLowerCase() || '/';
  return asText(lowerKeys(table[kind])[key] ?? (kind === 'section' ? undefined : table[key]));
}

/** There is no result for a pattern with a token that we do not know. */
export function expand(pattern: string, page: PageParts): string | undefined {
  if (unknownToken(pattern)) return undefined;
  return pattern.replace(TOKEN, (_token, name: string, range?: string) => {
    const sections = range === undefined ? page.sections : slice(page.sections, range);
    const parts = { ...page, sections, date: new Date(new Date(page.date).setUTCHours(0, 0, 0, 0)) };
    return String(TOKENS.get(name)?.(parts));
  });
}

function slice(sections: string[], range: string): string[] {
  const [from = 0, to] = range.split(':').map((end) => (end === 'last' ? sections.length - 1 : end && Number(end)));
  const start = from || 0;
  return sections.slice(start, to === '' ? undefined : (to ?? start + 1));
}

function unknownToken(pattern: string): string | undefined {
  return [...pattern.matchAll(TOKEN)].find(([, name = '']) => !TOKENS.has(name))?.[0];
}

/** The settings that give URLs which we cannot work out. */
export function permalinkProblems({ locate }: Settings, values: Values): Problem[] {
  const problem = (key: string, cause: string): Problem => ({
    code: 'metadata',
    ...locate(key),
    message: `${cause}, so pages may get other URLs than Hugo gives them. Set "url" in their front matter.`,
  });
  if (Array.isArray(values.permalinks))
    return [problem('permalinks', '"permalinks" is not read in the form of a list')];
  const patterns = Object.values(lowerKeys(values.permalinks)).flatMap((item) =>
    asList(isRecord(item) ? Object.values(item) : item),
  );
  const problems = patterns
    .flatMap((pattern) => unknownToken(pattern) ?? [])
    .map((token) => problem('permalinks', `"${token}" in "permalinks" is not supported`));
  const sources = asList(valueAt(values, 'frontmatter.date'));
  if (sources.includes(':filename') || (sources.length > 0 && /:(year|month|day|week)/.test(patterns.join())))
    problems.push(problem('frontmatter', '"frontmatter.date" is not read'));
  return problems;
}
