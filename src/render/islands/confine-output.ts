import { hash } from '../../cache/hash.ts';
import { OWN } from '../../styles/classes.ts';
import { confineStylesheet } from '../../styles/confine.ts';
import type { Aliases } from '../../styles/selectors.ts';
import { ASSETS, type IslandResult } from '../../template/islands/contract.ts';

// A framework escapes `<` in text, so these are elements.
const STYLE = /<style\b([^>]*)>([^]*?)<\/style>/gi;
const FOREIGN_LINK = /<link\b(?=[^>]*\srel="stylesheet")/gi;

/**
 * Confines all CSS that components bring. A `<style>` becomes a file. It and a `<link>` stay in the HTML, switched off,
 * since their framework expects to find them in the browser.
 */
export function confineOutput(
  written: IslandResult[],
  built: Map<string, Buffer>,
  base: string,
  aliases: Aliases,
): { results: IslandResult[]; files: Map<string, Buffer> } {
  const confine = (css: string): Buffer => {
    try {
      return Buffer.from(confineStylesheet(css, `.${OWN.island}`, aliases));
    } catch {
      // Only a `<style>` can be malformed, since Vite has read the files.
      return Buffer.alloc(0);
    }
  };
  const files = new Map(
    [...built].map(([name, bytes]) => [name, name.endsWith('.css') ? confine(String(bytes)) : bytes]),
  );
  const results = written.map((result) => {
    const styles = new Set(result.styles);
    const html = result.html
      ?.replace(FOREIGN_LINK, '<link disabled')
      .replace(STYLE, (_, attributes: string, text: string) => {
        const media = /\smedia="([^"]*)"/.exec(attributes)?.[1];
        const css = media ? `@media ${media}{${text}}` : text;
        const name = `style.${hash(css).slice(0, 8)}.css`;
        if (!files.has(name)) files.set(name, confine(css));
        styles.add(`${base}/${ASSETS}/${name}`);
        return result.id === undefined ? '' : `<style media="not all"${attributes}>${text}</style>`;
      });
    return { ...result, html, styles: [...styles] };
  });
  return { results, files };
}
