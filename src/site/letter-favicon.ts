import { escapeHtml } from '../text/escape-html.ts';

/** A favicon for a site that has no image: the first letter of its title. */
export function letterFavicon(title: string, colour = '#3d50f5'): string {
  const letter = /[\p{L}\p{N}]/u.exec(title)?.[0].toUpperCase() ?? '';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="${colour}"/><text x="16" y="23" fill="#fff" font-family="system-ui,sans-serif" font-size="20" font-weight="700" text-anchor="middle">${escapeHtml(letter)}</text></svg>\n`;
}
