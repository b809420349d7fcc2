/** Whether a URL has a scheme or a host. */
export function isExternal(url: string): boolean {
  return /^\s*([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** Browsers ignore control characters and spaces in a scheme, so this does too. */
export function runsCode(url: string): boolean {
  return /^(javascript:|vbscript:|data:(?!(image|video|audio)\/))/i.test(url.replace(/[\p{Cc} ]/gu, ''));
}

/** Decodes the escapes that are valid, and keeps the rest as typed, as in `50%.md`. */
export function decodeLeniently(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

export interface UrlParts {
  /** Decoded. */
  path: string;
  /** With its `?`. */
  query: string;
  /** Decoded, without its `#`. */
  fragment: string;
  /** The query and fragment as written. */
  suffix: string;
}

export function splitUrl(url: string): UrlParts {
  const [, path = '', query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
  return { path: decodeLeniently(path), query, fragment: decodeLeniently(hash.slice(1)), suffix: query + hash };
}

/** Escapes a path for use in a URL. */
export function encodePath(path: string): string {
  return makeInert(path.replace(/[%?#&,]/g, encodeURIComponent));
}

/** Escapes whatever could end a URL in HTML, Markdown, JSON or a `srcset`. Only `&` still needs care. */
export function makeInert(url: string): string {
  return url.replace(/[^\w!#$%&*+,./:;=?@~-]/gu, (character) =>
    [...Buffer.from(character)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join(''),
  );
}

/** The whole path of a page's URL. */
export function pageHref(base: string, { url }: { url: string }): string {
  return `${base}/${encodePath(url)}`;
}
