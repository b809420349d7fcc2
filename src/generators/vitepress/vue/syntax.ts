// VitePress reads more as HTML than CommonMark does: `@click` and `#name` in a tag, and a component as a block.
import type { Nodes } from 'mdast';
import type { Dialect } from '../../../markdown/dialects/dialect.ts';
import { matchAt, matching, type ToNode } from '../../../markdown/syntax/lookahead.ts';
import { vueSettingsOf } from './settings.ts';
import { isComponentName } from './tags.ts';

const LESS_THAN = 60;
const TAG = /<(\/?)([A-Za-z][\w.-]*)(?:\s+[\w:@#[][^\s"'<>=/]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?)*\s*(\/?)>/y;
const REST_OF_LINE = /.*/y;
/** Up to a line that is blank, also in a quote. */
const REST_OF_BLOCK = /.*(?:\r?\n(?![ \t>]*$).*)*/my;

const toNode: ToNode = (value): Nodes => ({ type: 'html', value });

/** How long the block of HTML is that starts at `offset`, if it is one that CommonMark would read otherwise. */
function blockLength(source: string, offset: number): number | undefined {
  const [tag, closing, name = '', selfClosing] = matchAt(source, offset, TAG) ?? [];
  if (tag === undefined) return undefined;
  const rest = (pattern: RegExp): string => matchAt(source, offset + tag.length, pattern)?.[0] ?? '';
  const line = rest(REST_OF_LINE);
  const isAlone = line.trim() === '';
  if (!isComponentName(name) && name !== 'template')
    return isAlone && !selfClosing && /\s[@#]/.test(tag) ? tag.length + rest(REST_OF_BLOCK).length : undefined;
  if (selfClosing) return isAlone ? tag.length + line.length : undefined;
  if (!closing && line.includes(`</${name}>`))
    return line.trimEnd().endsWith(`</${name}>`) ? tag.length + line.length : undefined;
  // With no end, it is a type or a blank to fill in.
  return closing || source.includes(`</${name}`, offset) ? tag.length + rest(REST_OF_BLOCK).length : undefined;
}

export const vueSyntax: Dialect = {
  sign: /<(?:[A-Z]|[a-z]+-|template|component|transition|teleport|suspense)|\s[@#][\w[][^\s=>]*[=>]/,
  extension(source, context) {
    if (!vueSettingsOf(context)) return {};
    const construct = (lengthAt: (offset: number) => number | undefined): ReturnType<typeof matching> =>
      matching((offset) => {
        const length = lengthAt(offset);
        return length === undefined ? undefined : { length, toNode };
      });
    return {
      flow: { [LESS_THAN]: { ...construct((offset) => blockLength(source, offset)), concrete: true } },
      text: { [LESS_THAN]: { ...construct((offset) => matchAt(source, offset, TAG)?.[0].length), add: 'after' } },
    };
  },
};
