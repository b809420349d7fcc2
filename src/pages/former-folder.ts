import { normalizeBase, type SiteAddress } from '../options/site-address.ts';
import { isServable } from '../text/page-ids.ts';
import { decodeLeniently } from '../text/url.ts';

/** The hosts of Pages, where a project's site is in a folder of the project's name. */
const PAGES_HOST = /\.(github|gitlab)\.io$/;

/**
 * The folder below our base that the existing site was served from, such as `docs` for `/project/docs/`.
 * `servedAt` is the URL or path that it configures, and `name` the repository's.
 */
export function formerFolderOf(servedAt: string | undefined, address: SiteAddress, name: string): string | undefined {
  if (servedAt === undefined) return undefined;
  const url = URL.parse(servedAt);
  const old = normalizeBase(decodeLeniently(url?.pathname ?? servedAt));
  const base = decodeLeniently(address.base) || formerBase(old, url?.hostname, address, name.toLowerCase());
  // Another base is that of another repository or host, and none of its URLs can be served from here.
  if (base === undefined || !old.toLowerCase().startsWith(`${base.toLowerCase()}/`)) return undefined;
  const folder = old.slice(base.length + 1);
  return isServable(folder) ? folder : undefined;
}

/** For a site that is now at the root: the part of the old path that was only the base of Pages. */
function formerBase(old: string, host: string | undefined, { site }: SiteAddress, name: string): string | undefined {
  const first = old.split('/', 2).join('/');
  const ownHost = site && URL.parse(site)?.hostname;
  if (PAGES_HOST.test(name)) return '';
  if (host && PAGES_HOST.test(host)) return first;
  if (host && host === ownHost) return '';
  if (first.toLowerCase() === `/${name}`) return first;
  // With no address, the root is a default, and says nothing of where the site is served.
  if (!ownHost) return host ? '' : first;
  return host ? undefined : '';
}
