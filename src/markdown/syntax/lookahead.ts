// micromark reads a character at a time. These let a construct decide by a pattern instead: it looks
// ahead in the source from where micromark stands, so that code, lists and quotes stay micromark's job.
import type { Nodes } from 'mdast';
import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Construct, Effects, State, Token, TokenizeContext } from 'micromark-util-types';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    matched: 'matched';
    matchedData: 'matchedData';
  }
  interface Token {
    /** Makes the tree's node from the token's text. */
    toNode?: ToNode;
  }
}

export type ToNode = (text: string) => Nodes;

/** `pattern` must be sticky. */
export function matchAt(source: string, offset: number, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(source);
}

/** The same construct, tried only at the offsets that `allows`. */
export function guarded(construct: Construct, allows: (offset: number) => boolean): Construct {
  return {
    ...construct,
    name: undefined,
    tokenize(effects, ok, nok) {
      return allows(this.now().offset) ? construct.tokenize.call(this, effects, ok, nok) : nok;
    },
  };
}

/** Consumes the source up to the offset `end`, and fails if the block that it is in ends sooner. */
export function consumeUntil(context: TokenizeContext, effects: Effects, end: number, ok: State, nok: State): State {
  const isLineEnding = (code: number | null): boolean => code !== null && code < -2;
  const between: State = (code) => {
    if (context.now().offset >= end) return ok(code);
    if (code === null) return nok(code);
    effects.enter(isLineEnding(code) ? 'lineEnding' : 'matchedData');
    if (!isLineEnding(code)) return inside(code);
    effects.consume(code);
    effects.exit('lineEnding');
    return between;
  };
  const inside: State = (code) => {
    if (code === null || isLineEnding(code) || context.now().offset >= end) {
      effects.exit('matchedData');
      return between(code);
    }
    effects.consume(code);
    return inside;
  };
  return between;
}

/** A construct for whatever `find` recognises at an offset. */
export function matching(find: (offset: number) => { length: number; toNode: ToNode } | undefined): Construct {
  return {
    tokenize(effects, ok, nok) {
      const { offset } = this.now();
      const found = find(offset);
      if (!found) return nok;
      effects.enter('matched', { toNode: found.toNode });
      const done: State = (code) => {
        effects.exit('matched');
        return ok(code);
      };
      return consumeUntil(this, effects, offset + found.length, done, nok);
    },
  };
}

export const matchedToTree: TreeExtension = {
  enter: {
    matched(token: Token): void {
      this.enter((token.toNode as ToNode)(this.sliceSerialize(token)), token);
    },
  },
  exit: {
    matched(token: Token): void {
      this.exit(token);
    },
  },
};
