import type { Stylesheets } from '../existing-site.ts';

/** Material's variables, from Starlight's. Its schemes set their own on `body`, over those of a project's `:root`. */
const THEME = `
:where(:root) {
  --md-primary-fg-color: var(--sl-color-accent);
  --md-primary-fg-color--light: var(--sl-color-text-accent);
  --md-primary-fg-color--dark: var(--sl-color-accent);
  --md-primary-bg-color: #fff;
  --md-accent-fg-color: var(--sl-color-text-accent);
  --md-accent-fg-color--transparent: var(--sl-color-accent-low);
  --md-accent-bg-color: var(--sl-color-black);
  --md-text-font-family: var(--__sl-font);
  --md-code-font-family: var(--__sl-font-mono);
}
:where(body) {
  --md-default-fg-color: var(--sl-color-text);
  --md-default-fg-color--light: var(--sl-color-gray-3);
  --md-default-fg-color--lighter: var(--sl-color-gray-4);
  --md-default-fg-color--lightest: var(--sl-color-hairline-light);
  --md-default-bg-color: var(--sl-color-bg);
  --md-code-fg-color: var(--sl-color-text);
  --md-code-bg-color: var(--sl-color-bg-inline-code);
  --md-typeset-color: var(--sl-color-text);
  --md-typeset-a-color: var(--sl-color-text-accent);
  --md-typeset-table-color: var(--sl-color-hairline-light);
  --md-admonition-fg-color: var(--sl-color-text);
  --md-admonition-bg-color: var(--sl-color-bg);
  --md-shadow-z1: var(--sl-shadow-sm);
  --md-shadow-z2: var(--sl-shadow-md);
  --md-shadow-z3: var(--sl-shadow-lg);
}`;

const ALIASES = {
  '[data-md-color-scheme=default]': ':is([data-theme=light]>:where(body))',
  '[data-md-color-scheme=slate]': ':is([data-theme=dark]>:where(body))',
  '[data-md-color-scheme]': ':is([data-theme]>:where(body))',
  '.md-typeset': '.sl-markdown-content',
  '.md-content__inner': '.sl-markdown-content',
  '.md-content': '.main-pane',
};

/** `files` are those of `extra_css`. */
export function stylesheetsOf(files: string[]): Stylesheets | undefined {
  return files.length > 0 ? { files, theme: THEME, aliases: ALIASES } : undefined;
}
