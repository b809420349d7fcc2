import type { OldSite } from '../repository/old-site.ts';
import { attachedAround, type AttachedFolder } from '../sources/attached.ts';
import { joinPath, within } from '../text/paths.ts';
import { encodePath } from '../text/url.ts';

/** A file of the site that is not made from the docs. */
export interface OtherFile {
  /** Its path in the site. */
  file: string;
  href: string;
  /** It is in the branch that `keep` names. */
  isKept: boolean;
}

interface Holdings {
  /** That of the whole site, also for a past version. */
  base: string;
  attached: readonly AttachedFolder[];
  kept?: OldSite;
  unkept?: ReadonlySet<string>;
  feeds?: ReadonlySet<string>;
  /** A past version has none of these files, and links to the checkout's. It is cached, so it must not look at them. */
  isPast?: boolean;
}

/** The files that the site serves beside the docs: those of `static_files`, and those of the branch in `keep`. */
export class OtherFiles {
  /** The absolute path of each file of `static_files`, by its path in the site. */
  readonly attached = new Map<string, string>();
  /** The kept files that were asked for so far. */
  readonly linkedKept = new Set<string>();
  readonly #holdings: Holdings;

  constructor(holdings: Holdings) {
    this.#holdings = holdings;
    for (const { path, files } of holdings.isPast ? [] : holdings.attached)
      for (const [name, absolute] of files) this.attached.set(path ? `${path}/${name}` : name, absolute);
  }

  /** The same files, and the feeds at these paths of the site. */
  withFeeds(feeds: string[]): OtherFiles {
    return new OtherFiles({ ...this.#holdings, feeds: new Set(feeds) });
  }

  /** What Pages would serve for a URL below the base, with no slash in front. */
  at(url: string): OtherFile | undefined {
    const { kept, unkept, feeds, isPast } = this.#holdings;
    const feed = feeds && this.#find(url, (file) => feeds.has(file));
    if (feed) return feed;
    if (isPast) return this.isAttachedUrl(url) ? this.#describe(url, url) : undefined;
    const attached = this.#find(url, (file) => this.attached.has(file));
    if (attached || !kept || kept.isUnbuilt) return attached;
    const found = this.#find(url, (file) => kept.files.has(file) && !unkept?.has(file), true);
    if (found) this.linkedKept.add(found.file);
    return found;
  }

  /** What a path of the repository is published as, if it lies in an attached folder. */
  of(file: string): OtherFile | undefined {
    for (const { folder, path, files } of this.#holdings.attached) {
      const name = within(folder, file);
      if (name === undefined) continue;
      const url = joinPath(path, name);
      const found = this.#holdings.isPast
        ? this.#describe(url, url)
        : this.#find(url, (served) => files.has(within(path, served) ?? ''));
      if (found) return found;
    }
    return undefined;
  }

  /** Whether a path of the repository lies in an attached folder. */
  isAttachedPath(file: string): boolean {
    return attachedAround(this.#holdings.attached, file) !== undefined;
  }

  /** Whether a URL lies below the path of an attached folder, other than the root. */
  isAttachedUrl(url: string): boolean {
    return this.#holdings.attached.some(({ path }) => path !== '' && within(path, url) !== undefined);
  }

  #find(url: string, has: (file: string) => boolean, isKept = false): OtherFile | undefined {
    const folder = url === '' || url.endsWith('/') ? url : `${url}/`;
    const file = folder === url ? undefined : [url, `${url}.html`].find(has);
    if (file !== undefined) return this.#describe(file, file, isKept);
    return has(`${folder}index.html`) ? this.#describe(`${folder}index.html`, folder, isKept) : undefined;
  }

  #describe(file: string, url: string, isKept = false): OtherFile {
    return { file, href: `${this.#holdings.base}/${encodePath(url)}`, isKept };
  }
}
