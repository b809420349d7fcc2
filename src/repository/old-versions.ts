import { isRecord } from '../text/loose-values.ts';

export const VERSIONS_FILE = 'versions.json';

/** An entry of `versions.json`, from which the pickers of a published site are filled. */
export interface OldVersion {
  /** Its folder. */
  version: string;
  title: string;
  /** Further folders that serve it. */
  aliases: string[];
  properties?: unknown;
}

/** A file of another form lists none. */
export function parseOldVersions(text: string): OldVersion[] {
  try {
    return (JSON.parse(text.replace(/^\uFEFF/, '')) as unknown[]).filter(isRecord).flatMap((entry) => {
      const { version, title, aliases } = entry;
      if (!isFolderName(version) || !Array.isArray(aliases)) return [];
      return {
        ...entry,
        version,
        title: typeof title === 'string' ? title : version,
        aliases: aliases.filter(isFolderName),
      };
    });
  } catch {
    return [];
  }
}

export function isFolderName(name: unknown): name is string {
  return typeof name === 'string' && /^[^./\\][^/\\]*$/.test(name);
}

/** Such a name stands for one release, or one line of them, and never for today's docs. */
export function isNumbered(name: string): boolean {
  return /\d/.test(name);
}
