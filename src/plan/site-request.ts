import type { SiteAddress } from '../options/site-address.ts';
import type { OldSite } from '../repository/old-site.ts';
import type { Origin } from '../repository/origin.ts';
import type { RenameHistory } from '../repository/renames.ts';
import type { Inputs } from './inputs.ts';

/** Where Pages serves the site from today. Without a `branch` that is not known, and the usual one is tried. */
export interface PublishedFrom {
  branch?: string;
  folder?: string;
  /** Whether the remote may be asked for a branch that the clone lacks. */
  mayFetch: boolean;
}

/** One site to make: from which files, and for which address. */
export interface SiteRequest {
  inputs: Inputs;
  origin: Origin;
  address: SiteAddress;
  /** The commit to compare with, where `since` names none. */
  baseCommit?: string;
  /** Set where the site may replace another, to warn of what would go offline. */
  published?: PublishedFrom;
  /** What git tells of files' earlier names. It may still be at work while the pages are read. */
  renames?: Promise<RenameHistory>;
  /** The branch that `keep` names, with all its files. Which of them are published is decided from the plan. */
  kept?: OldSite;
  /** Those of them that an earlier plan showed are not published, so that no link may lead to them. */
  unkept?: ReadonlySet<string>;
  /** Set for a past version, whose logo, styles and components are those of the checkout. */
  past?: { label: string; current: Inputs };
}

/** Whether its pages have the slots for versions that are built or kept beside it. */
export function hasPicker({ inputs, kept }: SiteRequest): boolean {
  return inputs.options.versions.length > 0 || (kept?.versions.length ?? 0) > 0;
}
