import { TITLE_ANCHOR } from '../markdown/parsed-page.ts';
import type { Article } from '../plan/plan-site.ts';
import { localKey } from '../render/keys.ts';
import type { Rendered } from '../render/render.ts';
import { scriptJson, SLOTS, type CodeBlock, type Frame } from '../template/contract.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { withoutDoubles } from './theme-doubles.ts';

const ANY_SLOT = new RegExp(Object.values(SLOTS).join('|'), 'g');
const PLAIN_BLOCK = /<pre data-code="([\da-f]+)">[^]*?<\/pre>/g;
const FIGURE = /(<figure data-latex="([\da-f]+)">)[^]*?(?=<\/figure>)/g;
const LANGUAGE_PICKER = /<starlight-lang-select\b[^]*?<\/select>/g;

export interface RenderedParts {
  rendered: Rendered;
  base: string;
  /** The LaTeX figures that were drawn. */
  svgs: Map<string, string>;
}

export function figurePath(key: string): string {
  return `_assets/latex/${key}.svg`;
}

/** A page's blocks as its language needs them: the copy button has a label. */
export function blocksOf({ page }: Article): CodeBlock[] {
  return page.parsed.blocks.map((block) => ({
    ...block,
    key: localKey(block.key, page.locale.lang),
    locale: page.locale.lang,
  }));
}

/** Starlight's picker leads to the URLs that ids give. Its options are in the order of the locales. */
function withTranslations(picker: string, translations: Frame['translations']): string {
  let index = 0;
  return translations
    ? picker.replace(
        /(<option [^>]*?value=")[^"]*/g,
        (_, start: string) => start + escapeHtml(translations[index++]?.href ?? ''),
      )
    : picker;
}

/** Puts a page's body, with its code highlighted and its figures drawn, into the frame that Astro rendered for it. */
export function composePage(
  { page, html, appendix, styles }: Article,
  day: string | undefined,
  translations: Frame['translations'],
  { rendered, base, svgs }: RenderedParts,
): string {
  const { figures, native } = page.parsed;
  // The frame of an MDX or Markdoc page, or of any on a site with plugins, already has its body.
  const isNative = rendered.isNative((page.fallbackFor ?? page).id);
  const titleAnchors = native?.extension === 'mdoc' ? (html.match(TITLE_ANCHOR)?.join('') ?? '') : '';
  const body = isNative ? titleAnchors : html;
  const drawn = (source: string, open: string, key: string): string => {
    const figure = svgs.has(key) && figures.find((item) => item.key === key);
    return figure
      ? `${open}<img src="${base}/${figurePath(key)}" alt="${escapeHtml(figure.alt)}" class="${escapeHtml(figure.className)}" loading="lazy">`
      : source;
  };
  const { description = '' } = page.parsed;
  const values: Record<string, () => string> = {
    [SLOTS.body]: () => body + appendix,
    [SLOTS.description]: () => escapeHtml(description),
    [SLOTS.descriptionJson]: () => scriptJson(description).slice(1, -1),
    [SLOTS.isoDate]: () => new Date(day ?? 0).toISOString(),
    [SLOTS.localDate]: () =>
      new Date(day ?? 0).toLocaleDateString(page.locale.lang, { dateStyle: 'medium', timeZone: 'UTC' }),
  };
  const frame = rendered.frame(page.id);
  const whole = withoutDoubles(frame)
    .replace(ANY_SLOT, (slot) => values[slot]?.() ?? slot)
    .replace(LANGUAGE_PICKER, (picker) => withTranslations(picker, translations))
    .replace(FIGURE, drawn);
  return withCode(withStyles(whole, styles, base), page.locale.lang, { rendered, base });
}

/** They go before the site's own, so that `custom_css` overrides them. */
function withStyles(html: string, styles: string[], base: string): string {
  if (styles.length === 0) return html;
  const first = html.indexOf(`<link rel="stylesheet" href="${base}/_astro/`);
  const at = first < 0 ? html.indexOf('</head>') : first;
  return html.slice(0, at) + styles.map((url) => `<link rel="stylesheet" href="${url}">`).join('') + html.slice(at);
}

/** Highlights the blocks of any page. One that a plugin made may show parts of the author's, such as the start of a post. */
export function withCode(html: string, lang: string, { rendered, base }: Omit<RenderedParts, 'svgs'>): string {
  if (!html.includes('<pre data-code=')) return html;
  const whole = html.replace(PLAIN_BLOCK, (plain, key: string) => rendered.block(localKey(key, lang)) || plain);
  // A title may say "</head>", but the stylesheets come after any attribute that holds one.
  const headEnd = whole.indexOf('</head>', whole.indexOf(`<link rel="stylesheet" href="${base}/_astro/`));
  return headEnd >= 0 ? whole.slice(0, headEnd) + rendered.codeAssets + whole.slice(headEnd) : whole;
}
