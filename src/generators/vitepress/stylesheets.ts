import type { Repository } from '../../repository/repository.ts';
import { joinPath } from '../../text/paths.ts';
import type { Stylesheets } from '../existing-site.ts';
import { findConfigScript } from '../shared/script-config.ts';

/** The names of each of its colours, with Starlight's hue for it. */
const HUES: [names: string[], hue: string][] = [
  [['brand', 'indigo', 'tip', 'note'], 'accent'],
  [['green', 'success'], 'green'],
  [['yellow', 'warning'], 'orange'],
  [['red', 'danger', 'caution'], 'red'],
  [['purple', 'important'], 'purple'],
];

/** The first shade is for text, the next two lie under white text, and the soft one under the first. */
const SHADES = HUES.flatMap(([names, hue]) =>
  names.map(
    (name) => `
  --vp-c-${name}-1: var(--sl-color-${hue === 'accent' ? 'text-accent' : `${hue}-high`});
  --vp-c-${name}-2: color-mix(in srgb, var(--sl-color-${hue}) ${hue === 'accent' ? 90 : 65}%, #000);
  --vp-c-${name}-3: color-mix(in srgb, var(--sl-color-${hue}) ${hue === 'accent' ? 100 : 55}%, #000);
  --vp-c-${name}-soft: color-mix(in srgb, var(--sl-color-${hue}) 15%, transparent);`,
  ),
);

/** VitePress' variables, from Starlight's. */
const THEME = `:where(:root) {${SHADES.join('')}
  --vp-c-brand: var(--vp-c-brand-1);
  --vp-c-white: #fff;
  --vp-c-black: #000;
  --vp-c-neutral: var(--sl-color-white);
  --vp-c-neutral-inverse: var(--sl-color-black);
  --vp-c-text-1: var(--sl-color-gray-1);
  --vp-c-text-2: var(--sl-color-gray-2);
  --vp-c-text-3: var(--sl-color-gray-3);
  --vp-c-bg: var(--sl-color-bg);
  --vp-c-bg-alt: var(--sl-color-bg-nav);
  --vp-c-bg-soft: var(--sl-color-bg-nav);
  --vp-c-bg-elv: var(--sl-color-bg-sidebar);
  --vp-c-border: var(--sl-color-gray-5);
  --vp-c-divider: var(--sl-color-hairline-light);
  --vp-c-gutter: var(--sl-color-hairline-shade);
  ${['default', 'gray'].map((name) => `--vp-c-${name}-1: var(--sl-color-gray-5); --vp-c-${name}-2: var(--sl-color-gray-5); --vp-c-${name}-3: var(--sl-color-gray-6); --vp-c-${name}-soft: #8882;`).join('')}
  --vp-button-brand-border: transparent;
  --vp-button-brand-text: var(--vp-c-white);
  --vp-button-brand-bg: var(--vp-c-brand-3);
  --vp-button-brand-hover-bg: var(--vp-c-brand-2);
  --vp-button-alt-border: transparent;
  --vp-button-alt-text: var(--vp-c-text-1);
  --vp-button-alt-bg: var(--vp-c-default-3);
  --vp-button-alt-hover-bg: var(--vp-c-default-2);
  --vp-code-color: var(--vp-c-brand-1);
  --vp-code-bg: var(--sl-color-bg-inline-code);
  --vp-code-block-bg: var(--vp-c-bg-alt);
  --vp-font-family-base: var(--__sl-font);
  --vp-font-family-mono: var(--__sl-font-mono);
  --vp-nav-height: var(--sl-nav-height);
  --vp-shadow-1: var(--sl-shadow-sm);
  --vp-shadow-2: var(--sl-shadow-md);
  --vp-shadow-3: var(--sl-shadow-lg);
}`;

const ALIASES = { '.dark': '[data-theme=dark]', '.vp-doc': '.sl-markdown-content', '.VPDoc': '.main-pane' };

/** Those that the entry of the theme in `folder` imports. */
export function stylesheetsOf(repo: Repository, folder: string): Stylesheets {
  const entry = findConfigScript(repo, folder, 'index');
  const imports = (entry && repo.text(entry))?.matchAll(/^\s*import\s*["'](\.[^"']+\.(?:css|s[ac]ss))["']/gm) ?? [];
  return { files: [...imports].map(([, name = '']) => joinPath(folder, name)), theme: THEME, aliases: ALIASES };
}
