// `:::` blocks, which Docusaurus, VitePress and Starlight each spell a little differently.
import { aside, asideKind, asWritten, details, paragraph } from '../constructs.ts';
import { attributesOf, type Dialect, type Rule } from './dialect.ts';

const CLOSER = /^[ \t>]*:{3,}[ \t]*$/m;

const opener: Rule = {
  pattern: /^:{3,} *([a-z][\w-]*)(?:\[(.*)\]| +([^{].*?))? *(?:\{(.*)\})?$/i,
  accepts: ([, name = ''], following) => asideKind(name) !== undefined || CLOSER.test(following),
  read([, name = '', bracketed, bare, attributeText], at, context) {
    const attributes = attributesOf(attributeText);
    const title = context.parseInline(bracketed ?? bare ?? attributes.title ?? '', at);
    if (name === 'details') return { opens: ':::', node: details(name, title, 'open' in attributes) };
    if (name === 'code-group') return { opens: ':::', node: { type: 'tabs', children: [] } };
    if (asideKind(name)) return { opens: ':::', node: { ...aside(name, title), icon: attributes.icon } };
    if (!/^(raw|v-pre)$/.test(name))
      context.report('unsupported', at, `The container ":::${name}" is not known. Only the text inside it is shown.`);
    return {
      opens: ':::',
      node: { type: 'group', children: title.length > 0 ? [paragraph({ type: 'strong', children: title })] : [] },
    };
  },
};

/** mkdocstrings and mkautodoc generate an API page from `::: package.name`. */
const generated: Rule = {
  pattern: /^::: +[a-z_][\w.]*$/i,
  accepts: ([line], _, context) => line.includes('.') || context.isFor('mkdocs'),
  read([line], at, context) {
    context.report(
      'unsupported',
      at,
      `"${line}" needs a MkDocs plugin, so it is shown as text. The "api" input documents Python.`,
    );
    return { nodes: [asWritten(line)] };
  },
};

export const containers: Dialect = {
  sign: /^[ \t>]*(?:[-*+] +|\d+\. +)?:{3,} *[a-z]/im,
  lines: [opener, generated, { pattern: /^:{3,}$/, read: () => ({ closes: ':::' }) }],
};
