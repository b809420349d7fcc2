import { dedent } from '../../text/lines.ts';
import { nameOf } from '../../text/paths.ts';
import type { Selector } from '../constructs/constructs.ts';
import type { Dialect } from '../dialects/dialect.ts';
import { includeText } from '../includes/includes.ts';
import { walk } from '../traversal/walk.ts';

const FILE = /(?:^|\s)file=(?:"([^"]+)"|'([^']+)'|((?:\\ |\S)+))/;
const REGION = /(?:^|\s)region=["']?([\w.-]+)["']?/;

/** Shiki knows most languages by their extension. */
export function languageOf(path: string): string {
  return nameOf(path).split('.').at(-1) ?? 'txt';
}

/** `L3`, `L3-L9` and `L3-` are lines, as on github.com. Anything else is a region. */
function selectorOf(fragment: string | undefined): Selector | undefined {
  const [, from, dash, to] = /^L(\d+)(-?)L?(\d*)$/.exec(fragment ?? '') ?? [];
  return from ? [[Number(from), dash ? Number(to) || Infinity : Number(from)]] : fragment;
}

/** A fence with `file=path` shows that file. Its own text is what github.com shows, and what we show if that fails. */
export const codeFromFiles: Dialect = {
  sign: /(```|~~~).*\bfile=/,
  transform(tree, context) {
    walk(tree, 'code', (node) => {
      const info = `${node.lang ?? ''} ${node.meta ?? ''}`;
      const [written, double, single, bare] = FILE.exec(info) ?? [];
      if (!written) return;
      const [path = '', fragment] = (double ?? single ?? bare ?? '')
        .replaceAll('\\ ', ' ')
        .replace('<rootDir>', '')
        .split('#');
      const selector = selectorOf(fragment ?? REGION.exec(info)?.[1]);
      const found = includeText({ type: 'include', path, selector, written }, context.locate(node), context);
      const [lang, ...meta] = info.replace(FILE, '').replace(REGION, '').split(' ');
      Object.assign(node, {
        lang: lang || languageOf(path),
        meta: meta.join(' ').trim(),
        value: found ? dedent(found.text) : node.value || written.trim(),
      });
    });
  },
};
