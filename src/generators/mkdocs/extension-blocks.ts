// `::: mkdocs-click` and the like: a block that has the name of an extension, which writes its content.
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { hasExtension } from './settings.ts';

const WITH_OPTIONS = /^(::: *([a-z]\w*-[\w-]+))[ \t]*((?:\n[ \t]+:.*)+)/gim;

export const extensionBlocks: Dialect = {
  sign: /^::: *\w+-/m,
  rewrite: (source, context) =>
    replaceUnless(source, WITH_OPTIONS, codeTester(source, false), ([whole, line = '', name = '', options = '']) =>
      hasExtension(context, name) ? line + options.replace(/[^\n]/g, '') : whole,
    ),
  lines: [
    {
      pattern: /^::: *([a-z]\w*-[\w-]+)$/i,
      accepts: ([, name = ''], _, context) => hasExtension(context, name),
      read([, name], at, context) {
        const message = `The extension "${name}" is not run, so the page lacks what it writes here. Have an earlier step write that as Markdown.`;
        context.report('unsupported', at, message);
        return { nodes: [] };
      },
    },
  ],
};
