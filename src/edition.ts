import type { Address, Origin } from './host.ts';
import type { Inputs } from './options/inputs.ts';

/** One site to make: from which files, and for which address. */
export interface Edition {
  inputs: Inputs;
  origin: Origin;
  address: Address;
  /** Set for a past version, whose logo, styles and components are those of the checkout. */
  past?: { label: string; current: Inputs };
}
