const OURS =
  /^(da-|sl-|starlight-|astro-|language-|level-h\d|katex|(expressive-code|not-content|main-pane|sr-only|footnotes|data-footnote-backref|contains-task-list|task-list-item)$)/;

/** The element around what a project's component rendered, and around a whole page that is code. */
export const OWN = { island: 'da-own', page: 'da-own-page' } as const;

/** Whether we or Starlight gave it, and not an author. */
export function isOurClass(name: string): boolean {
  return OURS.test(name);
}

/** All in a text that could be the name of a class, a variable or an animation. */
export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}_-]+/gu) ?? [];
}
