import { aside, asideKind, details, titledTab } from '../../markdown/constructs/constructs.ts';
import type { Dialect, Rule } from '../../markdown/dialects/dialect.ts';
import { includeText } from '../../markdown/includes/includes.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { MKDOCS } from './name.ts';
import { snippet, SNIPPET, SNIPPET_BLOCK } from './snippets.ts';

const IS_INDENTED = /^(\n[ \t>]*)*\n[ >]*( {4}|\t)/;

const admonition: Rule = {
  pattern: /^(!!!|\?\?\?\+?) *([a-z][\w-]*)(?: +inline(?: +end)?)?(?:(?: +[\w-]+)* +"(.*)"| +(.+))?$/i,
  // "!!! what a day" is prose.
  accepts: ([, , name = '', , words], following) =>
    IS_INDENTED.test(following.slice(0, 500)) || (!words && asideKind(name) !== undefined),
  read([, sign = '', name = '', quoted, words], at, context) {
    const title = context.parseInline(quoted ?? words ?? '', at);
    return { opens: '', node: sign === '!!!' ? aside(name, title) : details(name, title, sign.endsWith('+')) };
  },
};

const contentTab: Rule = {
  pattern: /^===([!+]{0,2}) +"(.*)"$/,
  read: ([, flags = '', label = ''], at, context) => ({
    opens: '',
    node: {
      ...titledTab(context.parseInline(label, at)),
      isDefault: flags.includes('+'),
      startsGroup: flags.includes('!'),
    },
  }),
};

export const mkdocsDialect: Dialect = {
  sign: /^[ \t>]*(?:[-*+] +|\d+\. +)?(!!!|\?\?\?|===[!+]* +")|-8<-/m,
  // A block of snippets becomes one line for each.
  rewrite(source, context) {
    const skip = context.isFor(MKDOCS) ? (): boolean => false : codeTester(source);
    return replaceUnless(source, SNIPPET_BLOCK, skip, ([, , files = '']) =>
      files.replace(/^([ \t]*)(;?)(.*)$/gm, (_, indent, off, file) =>
        file && !off ? `${indent}--8<-- "${file}"` : '',
      ),
    );
  },
  indented: [admonition, contentTab],
  lines: [
    {
      pattern: /^-+8<-+ +(["'])(.+)\1$/,
      read: ([line, , spec = ''], at, context) => ({ nodes: [snippet(spec, line, at.file, context)] }),
    },
  ],
  transform(tree, context) {
    if (!context.isFor(MKDOCS)) return;
    walk(tree, 'code', (node) => {
      node.value = replaceUnless(
        node.value,
        SNIPPET,
        () => false,
        ({ 0: line, 1: indent = '', 2: escaped, 4: spec = '', index, input }) => {
          if (escaped) return line.replace(';', '');
          const at = context.locate(node, input.slice(0, index).split('\n').length);
          return (
            includeText(snippet(spec, line, at.file, context), at, context)?.text.replace(/^(?=.)/gm, indent) ?? line
          );
        },
      );
    });
  },
};
