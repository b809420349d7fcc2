/** Where the site will be served. */
export interface SiteAddress {
  site?: string;
  /** Empty for the root, else with a leading slash and no trailing one. */
  base: string;
}

export function normalizeBase(text: string): string {
  return text.split('/').reduce((base, segment) => (segment ? `${base}/${segment}` : base), '');
}
