import * as site from 'docs-action:site';
import { usePage } from 'docs-action:page';
import type { LanguageData, SiteData } from './data.ts';

const { baseUrl, trailingSlash } = (site as SiteData).siteConfig;

const isBelow = (path: string, folder: string): boolean => `${path.replace(/[?#].*/s, '')}/`.startsWith(folder);
const isFile = (path: string): boolean => /^[^?#]*\.[a-z]\w*([?#]|$)/i.test(path);

export function hasProtocol(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** The language of a whole path. */
export function languageAt(path = ''): LanguageData {
  const { languages } = site as SiteData;
  const found = languages.find(({ prefix }) => prefix && isBelow(path, `${baseUrl}${prefix}/`));
  return found ?? (languages[0] as LanguageData);
}

export function useLanguage(): LanguageData {
  return languageAt(usePage().path);
}

/** The whole path of a URL of the site. Pages are in each language, and other files are in none. */
export function withBase(url: string, { prefix }: LanguageData, isForced = false): string {
  if (!url || url.startsWith('#') || hasProtocol(url)) return url;
  const route = (!isForced && isBelow(url, baseUrl) ? url.slice(baseUrl.length - 1) : url).replace(/^\.?\//, '');
  const isSettled = !prefix || isFile(route) || languageAt(baseUrl + route).prefix !== '';
  return baseUrl + (isSettled ? route : `${prefix}/${route}`);
}

/** A page's path as it is served, so that a link which is made in the browser needs no redirect. */
export function asServed(path: string): string {
  return trailingSlash === false || isFile(path) ? path : path.replace(/^([^?#]*?)\/?(?=[?#]|$)/, '$1/');
}
