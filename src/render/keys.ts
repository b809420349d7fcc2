import { hash } from '../cache/hash.ts';
import type { Store } from '../cache/store.ts';
import type { SidebarEntry } from '../template/contract.ts';
import type { KeptRenderer } from './kept-renderer.ts';
import type { Project } from './project.ts';

/** Where the store has each result of rendering one project with one toolchain. */
export interface Keys {
  renderer: string;
  /** Whether code can read other pages than the one that it renders. */
  readsPages: boolean;
  shell: string;
  frame(id: string): string;
  codeOptions: string;
  block(key: string): string;
}

/** Holds the `LastUsed`. */
export const LAST_USED = 'last-used';

/** What the last build needed, as the next probably will. */
export interface LastUsed extends Pick<Keys, 'renderer' | 'codeOptions'> {
  /** The languages of the pages that had code. */
  locales: string[];
}

/** Where the store has a block that was highlighted with the options under the key `codeOptions`. */
export function blockKey(codeOptions: string, key: string): string {
  return `${codeOptions}:${key}`;
}

/** A block is highlighted for each language of pages, since its copy button has a label. */
export function localKey(key: string, lang: string): string {
  return `${key}:${lang}`;
}

function stagedDigest({ files }: Project): string {
  return hash([...files].map(([name, content]) => hash(name, content)));
}

/** A sidebar is most of a frame. Pages share its links, so each of those is hashed once. */
function sidebarDigests(): (entries: SidebarEntry[]) => string {
  const known = new Map<SidebarEntry, string>();
  const ofEntry = (entry: SidebarEntry): string => {
    if (entry.type === 'group') return hash({ ...entry, entries: ofList(entry.entries) });
    if (!known.has(entry)) known.set(entry, hash(entry));
    return known.get(entry) as string;
  };
  const ofList = (entries: SidebarEntry[]): string => hash(entries.map(ofEntry).join(''));
  return ofList;
}

/** Tells apart all that Astro compiles with one toolchain. Pages and navigation are no part of it. */
export function compilationOf(project: Project): string {
  return hash(project.settings, stagedDigest(project));
}

/** `digest` is that of the installed toolchain. */
export function keysFor(project: Project, digest: string | undefined, store: Store): Keys {
  const { settings, entries, frames, sidebar, moved } = project;
  const compiled = hash(digest, compilationOf(project));
  const readsPages = project.hasPlugins || store.get<KeptRenderer>(`renderer:${compiled}`) === null;
  const shell = readsPages ? hash(compiled, [...entries.values()], sidebar, moved) : compiled;
  const { expressiveCode, locales, defaultLocale } = settings.starlight;
  const { translations, plugins } = settings;
  const code = hash(
    digest,
    expressiveCode,
    locales,
    defaultLocale,
    translations,
    plugins,
    plugins.length > 0 && stagedDigest(project),
  );
  const codeOptions = `code:${code}`;
  const frameKeys = new Map<string, string>();
  const digestOf = sidebarDigests();
  const frameKey = (id: string): string => {
    const { sidebar: shown, ...frame } = frames.get(id) ?? { sidebar: undefined, entryId: '' };
    return `frame:${hash(shell, id, frame, shown && digestOf(shown), entries.get(frame.entryId))}`;
  };
  return {
    renderer: `renderer:${compiled}`,
    readsPages,
    // A page called 404 takes the place of the shell's own.
    shell: `shell:${shell}:${readsPages && frames.has('404')}`,
    frame(id) {
      const key = frameKeys.get(id) ?? frameKey(id);
      frameKeys.set(id, key);
      return key;
    },
    codeOptions,
    block: (key) => blockKey(codeOptions, key),
  };
}
