import type { NamedTarget, Nowhere, SitePage } from '../generators/existing-site.ts';
import type { Assets } from '../pages/assets.ts';
import type { Page } from '../pages/site-map.ts';
import { type MappedDocs } from '../pages/targets.ts';
import type { Problem, ProblemCode } from '../report/problem.ts';
import { type Origin } from '../repository/origin.ts';
import type { Rename } from '../repository/renames.ts';

export interface LinkContext extends MappedDocs {
  site?: string;
  origin: Origin;
  assets: Assets;
  /** Each earlier name of a file, with its present one. */
  renames: Rename[];
  isIgnored(url: string): boolean;
  findNamed?(url: string, from: SitePage): NamedTarget | Nowhere | undefined;
}

export interface Resolution {
  href: string;
  /** The page that it leads to, if it leads to one. */
  page?: Page;
  problem?: Problem;
}

export type Fault = [code: ProblemCode, message: string, cause?: string, rightPath?: string];
export type Outcome = Omit<Partial<Resolution>, 'problem'> & { fault?: Fault };
