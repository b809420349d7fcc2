import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Code } from 'mdast';
import { hash } from '../../cache/hash.ts';
import type { PageContext } from '../context.ts';
import type { Notation } from '../dialects/notation.ts';

/** Names that github.com knows and Shiki does not. `patch` is our alias that keeps a diff's signs. */
const ALIASES: Record<string, string> = {
  diff: 'patch',
  udiff: 'patch',
  golang: 'go',
  'shell-session': 'shellsession',
  'sh-session': 'shellsession',
  terminal: 'shellsession',
  pycon: 'python',
  python3: 'python',
  node: 'js',
  'obj-c': 'objc',
  h: 'c',
  svg: 'xml',
  env: 'dotenv',
  cfg: 'ini',
  pwsh: 'powershell',
  none: 'txt',
};

/** Splits an info string such as `rust,ignore` or `js{1,3} title="a"` into its language and the rest. */
export function readInfo(
  { lang, meta }: Pick<Code, 'lang' | 'meta'>,
  notations: Notation[],
): { language: string; meta: string } {
  const [, name = '', attached = ''] = /^\{?\.?([a-z][\w+#-]*)?(.*)$/i.exec(lang ?? '') ?? [];
  const rest = name === '' ? lang : attached.startsWith('{') && attached;
  const written = [rest, meta].filter(Boolean).join(' ');
  const translated = notations.reduce((text, notation) => notation.codeOptions?.(text) ?? text, written);
  return { language: name.toLowerCase(), meta: translated };
}

/** A plain block, marked with the key under which its highlighted form will be found. */
export function renderCode(node: Code, context: PageContext): Element {
  const { language: written, meta } = readInfo(node, context.notations);
  // `diff lang="js"` asks for Expressive Code's own way with diffs.
  const alias = Object.hasOwn(ALIASES, written) && !/\blang=/.test(meta) ? ALIASES[written] : undefined;
  const language = alias ?? (written || 'txt');
  const key = hash(node.value, language, meta);
  context.blocks.push({ key, code: node.value, language, meta });
  return context.trust(h('pre', { dataCode: key }, h('code', node.value)), 'div');
}
