/** Plugins whose whole work is on Markdown or on built pages, which Astro never sees here, and what takes their place. */
const REFUSED: Record<string, string> = {
  'starlight-heading-badges': 'Write <Badge text="New" /> in the heading of an MDX page instead.',
  'starlight-image-zoom': 'Images already enlarge on a click.',
  'starlight-links-validator': 'Links and anchors are already checked, and "strict" fails the build on a broken one.',
};

/** What to write in place of the Markdown transforms of a plugin that otherwise works. */
const TRANSFORMS: Record<string, string> = {
  'starlight-blog': 'In place of <!-- excerpt -->, set "excerpt" in front matter.',
  'starlight-theme-nova': 'A heading can still end in {#id}.',
};

/** Why a plugin is not installed, if it is not. */
export function refusalOf(module: string): string | undefined {
  return Object.hasOwn(REFUSED, module)
    ? `"${module}" is left out: it works through Markdown transforms, and docs-action renders Markdown itself. ${REFUSED[module]} Remove it from "plugins".`
    : undefined;
}

export function transformWarning(module: string): string {
  const instead = Object.hasOwn(TRANSFORMS, module) ? ` ${TRANSFORMS[module]}` : '';
  return `"${module}" adds Markdown transforms, which have no effect on Markdown pages: docs-action renders those itself.${instead}`;
}
