import type { Stylesheets } from '../existing-site.ts';

/** Infima's rule for all links would do this, but in a page of Markdown they look like the site's. */
const THEME = ':where(a.button,a.card,a.badge,a.pills__item,a.menu__link,a.pagination-nav__link){text-decoration:none}';

/** `files` are those of `customCss`. */
export function stylesheetsOf(files: string[]): Stylesheets {
  return {
    files,
    library: 'infima.css',
    theme: THEME,
    aliases: {
      '.theme-doc-markdown': '.sl-markdown-content',
      '.markdown': '.sl-markdown-content',
      '.main-wrapper': '.main-pane',
    },
  };
}
