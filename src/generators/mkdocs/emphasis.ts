import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly';
import type { Construct, State } from 'micromark-util-types';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { MKDOCS } from './name.ts';

const ASTERISK = 42;

/** Python-Markdown ends emphasis between punctuation and a letter, as in `**注意：**请`, where CommonMark does not. */
export const emphasis: Dialect = {
  sign: /[\p{L}\p{N}]\*+(?!\*)[\p{P}\p{S}]|(?!\*)[\p{P}\p{S}]\*+[\p{L}\p{N}]/u,
  extension(source, context) {
    if (!context.isFor(MKDOCS)) return {};
    const cjk = cjkFriendlyExtension();
    return { ...cjk, text: { ...cjk.text, [ASTERISK]: withLenientBold(cjk.text?.[ASTERISK] as Construct, source) } };
  },
};

/** In any script, `**` that touches text on both sides may open or close, as in `**Note:**text`. */
function withLenientBold(attention: Construct, source: string): Construct {
  return {
    ...attention,
    tokenize(effects, ok, nok) {
      const start = this.now().offset;
      const done: State = (code) => {
        const run = this.events.at(-1)?.[1];
        const isBetweenText = /^[^\s*]\*\*[^\s*]$/.test(source.slice(Math.max(0, start - 1), start + 3));
        if (run && isBetweenText && this.now().offset === start + 2) Object.assign(run, { _open: true, _close: true });
        return ok(code);
      };
      return attention.tokenize.call(this, effects, done, nok);
    },
  };
}
