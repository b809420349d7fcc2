import { Tokenizer, TokenizerMode, type Token } from 'parse5';

export interface Span {
  start: number;
  end: number;
}

export interface Attribute extends Span {
  name: string;
  value: string;
}

export interface Tag extends Span {
  /** In lower case. */
  name: string;
  /** As the author typed it. */
  written: string;
  closing: boolean;
  selfClosing: boolean;
  attributes: Attribute[];
}

export interface Edit extends Span {
  text: string;
}

/**
 * The tags in a piece of raw HTML, with their offsets. Markdown hands HTML over in pieces, such as a
 * lone `</div>`, which only a tokenizer can read: a tree builder would balance each on its own.
 */
export function scanTags(html: string): Tag[] {
  const tags: Tag[] = [];
  const add = (token: Token.TagToken, closing: boolean): void => {
    const { startOffset: start = 0, endOffset: end = 0, attrs = {} } = token.location ?? {};
    const nameStart = start + (closing ? 2 : 1);
    const attributes = token.attrs.map(({ name, value }) => ({
      name,
      value,
      start: attrs[name]?.startOffset ?? 0,
      end: attrs[name]?.endOffset ?? 0,
    }));
    const written = html.slice(nameStart, nameStart + token.tagName.length);
    tags.push({ name: token.tagName, written, closing, selfClosing: token.selfClosing, attributes, start, end });
    if (!closing && /^(script|style)$/.test(token.tagName) && html.toLowerCase().includes(`</${token.tagName}`, end)) {
      tokenizer.state = TokenizerMode.RAWTEXT;
    }
  };
  const ignore = (): void => {};
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag: (token) => add(token, false),
      onEndTag: (token) => add(token, true),
      onCharacter: ignore,
      onComment: ignore,
      onDoctype: ignore,
      onEof: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  );
  tokenizer.write(html, true);
  return tags;
}

/** Applies edits. Of two that overlap, the first stands. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < done) continue;
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
