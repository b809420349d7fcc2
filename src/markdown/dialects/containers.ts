// `:::` blocks, which each generator spells a little differently.
import { aside, asideKind, details, paragraph } from '../constructs/constructs.ts';
import { attributesOf, type Dialect, type Rule } from './dialect.ts';

const CLOSER = /^[ \t>]*:{3,}[ \t]*$/m;

const opener: Rule = {
  pattern: /^:{3,} *([a-z][\w-]*)(?:\[(.*)\]| +([^{].*?))? *(?:\{(.*)\})?$/i,
  accepts: ([, name = ''], following) => asideKind(name) !== undefined || CLOSER.test(following),
  read([, name = '', bracketed, bare, attributeText], at, context) {
    const attributes = attributesOf(attributeText);
    const title = context.parseInline(bracketed ?? bare ?? attributes.title ?? '', at);
    if (name === 'details') return { opens: ':::', node: details(name, title, 'open' in attributes) };
    if (asideKind(name))
      return { opens: ':::', node: { ...aside(name, title), ...(attributes.icon && { icon: attributes.icon }) } };
    const known = context.notations.find((notation) => Object.hasOwn(notation.containers ?? {}, name));
    const node = known?.containers?.[name]?.() ?? { type: 'group', children: [] };
    if (!known)
      context.report(
        'unsupported',
        at,
        `The container ":::${name}" is not known. Only the text inside it is shown.`,
        undefined,
        'detail',
      );
    if (node.type === 'group' && title.length > 0) node.children.push(paragraph({ type: 'strong', children: title }));
    return { opens: ':::', node };
  },
};

export const containers: Dialect = {
  sign: /^[ \t>]*(?:[-*+] +|\d+\. +)?:{3,} *[a-z]/im,
  lines: [opener, { pattern: /^:{3,}$/, read: () => ({ closes: ':::' }) }],
};
