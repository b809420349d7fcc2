import type { SiteAddress } from '../../options/site-address.ts';
import { UserError } from '../../report/errors.ts';
import { bytesOf, type Site } from '../../site/site.ts';
import { VERSION_SLOTS } from '../../template/contract.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { servedFile } from '../../text/page-ids.ts';
import { encodePath, pageHref } from '../../text/url.ts';
import type { BuiltVersion } from './build-version.ts';

/** A version that is published as it was built, and that only our picker has to know. */
export interface KeptVersion {
  label: string;
  folder: string;
  /** Whether it serves a file, by its path in the version's folder. */
  has(file: string): boolean;
}

/** Puts each past version in its folder, and ties every page to its counterparts. `current` is the checkout. */
export function joinVersions(
  current: BuiltVersion,
  past: BuiltVersion[],
  { site: origin = '', base }: SiteAddress,
  kept: KeptVersion[] = [],
): Site {
  for (const { folder, label } of past) {
    const taken = [...current.site.keys()].find((name) => name === folder || name.startsWith(`${folder}/`));
    if (taken)
      throw new UserError(
        `versions: "${label}" would be published at /${folder}/, where the docs already have ${taken}. Give it another label, as in "ref=label".`,
      );
  }
  const all = [current, ...past].map((version) => ({
    ...version,
    known: new Set(version.urls.values()),
    base: version.folder ? `${base}/${encodePath(version.folder)}` : base,
  }));
  const joined: Site = new Map();
  for (const version of all) {
    const files = new Map(version.site);
    for (const [path, url] of version.urls) {
      /** The page at the same URL, or else from the same file. */
      const counterpart = (other: (typeof all)[number]): string | undefined => {
        const found = other.known.has(url) ? url : other.urls.get(path);
        return found === undefined ? undefined : pageHref(other.base, { url: found });
      };
      const options = all.map(
        (other) =>
          `<option value="${escapeHtml(counterpart(other) ?? `${other.base}/`)}"${other === version ? ' selected' : ''}>${escapeHtml(other.label)}</option>`,
      );
      for (const { label, folder, has } of kept) {
        const bare = url.replace(/\/$|\.html?$/i, '');
        const same = [url, `${bare}/`, `${bare}.html`].find((form) => has(servedFile(form))) ?? '';
        const href = pageHref(`${base}/${encodePath(folder)}`, { url: same });
        options.push(`<option value="${escapeHtml(href)}">${escapeHtml(label)}</option>`);
      }
      const latest = all[0] && counterpart(all[0]);
      const html = bytesOf(files.get(servedFile(url)) ?? Buffer.alloc(0))
        .toString()
        .replaceAll(VERSION_SLOTS.options, () => options.join(''))
        .replaceAll(`"${VERSION_SLOTS.latest}"`, () => `"${escapeHtml(latest ?? `${base}/`)}"`)
        .replaceAll(
          `"${VERSION_SLOTS.canonical}"`,
          () => `"${escapeHtml(origin + (latest ?? pageHref(version.base, { url })))}"`,
        );
      files.set(servedFile(url), Buffer.from(html));
    }
    for (const [name, file] of files) joined.set(version.folder ? `${version.folder}/${name}` : name, file);
  }
  return joined;
}
