import picomatch from 'picomatch';
import type { Mistakes } from '../../options/mistakes.ts';
import { didYouMean, nearest } from '../../report/suggest.ts';
import { idFromSlug } from '../../text/page-ids.ts';

/** A tag or branch. */
export interface Ref {
  name: string;
  /** Such as `refs/tags/v1.0.0`. */
  full: string;
  id: string;
  /** The checkout lacks it, so it must be fetched. */
  isRemote: boolean;
}

export interface Version {
  ref: Ref;
  label: string;
  /** The first segment of its URLs. */
  folder: string;
}

const MINORS = 5;

export function isGlob(text: string): boolean {
  return /[*?[{]/.test(text);
}

export function refOf(entry: string): string {
  return entry.split('=')[0]?.trim() ?? '';
}

/** The newest patch of each of the five newest minor versions. Prereleases and `v1`, which moves, are passed over. */
function newestMinors(refs: Ref[]): Ref[] {
  const numbered = refs.flatMap((ref) => {
    const [, major, minor, patch = '0'] = /^(?:.*[^\d.])?(\d+)\.(\d+)(?:\.(\d+|x))?$/.exec(ref.name) ?? [];
    return minor === undefined || /\d\.\d+.*-.*\d$/.test(ref.name)
      ? []
      : { ref, major: Number(major), minor: Number(minor), patch: Number(patch) || 0 };
  });
  // Oldest first, so that the last of each minor version stays.
  numbered.sort((a, b) => a.major - b.major || a.minor - b.minor || a.patch - b.patch);
  return [...new Map(numbered.map(({ ref, major, minor }) => [`${major}.${minor}`, ref])).values()]
    .reverse()
    .slice(0, MINORS);
}

/** The versions that the `versions` input names, in its order. Of two refs with one name, the first in `refs` counts. */
export function selectVersions(entries: string[], refs: Ref[], mistakes: Mistakes): Version[] {
  const versions = entries.flatMap((entry): (Omit<Version, 'folder'> & { entry: string })[] => {
    const [pattern, label] = [refOf(entry), entry.split('=').slice(1).join('=').trim()];
    if (isGlob(pattern)) {
      const matches = picomatch(pattern);
      const found = newestMinors(refs.filter(({ name }) => matches(name)).reverse());
      // With a label, a glob stands for one version.
      return label
        ? found.slice(0, 1).map((ref) => ({ ref, label, entry }))
        : found.map((ref) => ({ ref, label: ref.name, entry }));
    }
    const ref = refs.find(({ name, full }) => name === pattern || full === pattern);
    if (ref) return [{ ref, label: label || ref.name, entry }];
    return (
      mistakes.add(
        'versions',
        entry,
        `is not a tag or branch of the repository.${
          didYouMean(
            nearest(
              pattern,
              refs.map(({ name }) => name),
            ),
          ) || ' Name one that is.'
        }`,
      ) ?? []
    );
  });
  const byFolder = new Map<string, Version>();
  for (const { ref, label, entry } of versions) {
    const folder = idFromSlug(label.replace(/[/@]/g, '-').replace(/^-+/, '')) || 'version';
    const holder = byFolder.get(folder);
    if (!holder) byFolder.set(folder, { ref, label, folder });
    else if (holder.ref !== ref)
      mistakes.add(
        'versions',
        entry,
        `would be published at /${folder}/, as "${holder.ref.name}" is. Give it a label of its own.`,
      );
  }
  return [...byFolder.values()];
}
