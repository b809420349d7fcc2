// The tags of docs and posts, and the files beside them that describe tags and authors.
import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { ListIndex } from '../blog.ts';
import type { SitePage } from '../existing-site.ts';
import type { Content } from './content.ts';
import type { Language, Layout } from './layout.ts';
import { urlOfRoute } from './urls.ts';

/** One plugin's content, in one version and language. */
export interface Scope {
  layout: Layout;
  content: Content;
  language: Language;
  problems: Problem[];
}

export interface Term {
  label: string;
  url: string;
}

/** Beyond ASCII, no letter has a case, and only punctuation and spaces divide words. */
const CASELESS = String.raw`[^\x00-\xbf\u2000-\u206f\s]`;
const WORD = new RegExp(
  [
    String.raw`\d*(?:1st|2nd|3rd|(?![123])\dth)(?![a-z\d])`,
    String.raw`\d*(?:1ST|2ND|3RD|(?![123])\dTH)(?![A-Z\d])`,
    String.raw`\d+`,
    `[A-Z]+${CASELESS}*(?![a-z]|${CASELESS})`,
    `[A-Z]?(?:[a-z]|${CASELESS})+`,
  ].join('|'),
  'gu',
);
const LATIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i' };

/** As lodash has it: Latin letters lose their accents, and a word also ends at a digit or a change of case. */
export function kebabCase(text: string): string {
  const plain = text
    .replace(/[\xc0-\u017f]/g, (letter) => {
      const spelt = LATIN[letter.toLowerCase()];
      if (!spelt) return letter.normalize('NFD');
      return letter in LATIN ? spelt : spelt.charAt(0).toUpperCase() + spelt.slice(1);
    })
    .replace(/['’]|[\u0300-\u036f]/g, '');
  return (plain.match(WORD) ?? []).join('-').toLowerCase();
}

export function urlIn({ layout, content, language }: Scope, ...parts: string[]): string {
  return urlOfRoute(layout, language.folder, joinPath(content.route, ...parts));
}

/** A language's own copy of the file comes first. */
export function dataBeside({ layout, content, language, problems }: Scope, name: string): Record<string, unknown> {
  const file = [joinPath(language.home, content.translations, name), joinPath(content.folder, name)].find((path) =>
    layout.repo.isFile(path),
  );
  return (file && readDataFile(layout.repo, file, problems)) || {};
}

export function tagsRoute({ content }: Scope): string {
  return content.options.get('tagsBasePath').text() ?? 'tags';
}

export function tagReader(scope: Scope): (page: SitePage) => Term[] {
  const name = scope.content.options.get('tags').peek();
  const known = name === false || name === null ? {} : dataBeside(scope, asText(name) ?? 'tags.yml');
  const base = tagsRoute(scope);
  const read = (tag: unknown): Term[] => {
    const key = asText(isRecord(tag) ? tag.label : tag);
    if (!key) return [];
    const isKnown = !isRecord(tag) && Object.hasOwn(known, key);
    const { label, permalink } = asRecord(isKnown ? known[key] : tag);
    const implied = isKnown ? key.charAt(0).toUpperCase() + key.slice(1).toLowerCase() : key;
    const path = asText(permalink) ?? kebabCase(key);
    return path ? [{ label: asText(label) ?? implied, url: urlIn(scope, base, path) }] : [];
  };
  return ({ frontMatter }) => [frontMatter.tags].flat().flatMap(read);
}

export function indexOf(url: string, title: string, entries: ListIndex['entries']): ListIndex[] {
  return entries.length > 0 ? [{ url, title, entries }] : [];
}
