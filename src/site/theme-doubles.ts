/** Parts that we add around a title, each with the sign that a theme or an override has its own. */
const PARTS = [
  {
    ours: /<div class="da-actions[^]*?<\/div>/,
    theirs: /<div class="da-heading">(?:(?!<div class="da-actions)[^])*?>\s*Copy (page|(as )?markdown)\s*</i,
  },
  { ours: /<nav class="da-crumbs[^]*?<\/nav>/, theirs: /<(nav|ol|ul|div) [^>]*class="[^"]*breadcrumb/i },
];

/** A frame without those of our parts that it would show twice. */
export function withoutDoubles(frame: string): string {
  return PARTS.reduce((rest, { ours, theirs }) => (theirs.test(rest) ? rest.replace(ours, '') : rest), frame);
}
