import { tab } from '../../markdown/constructs/constructs.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { SKIP, walk } from '../../markdown/traversal/walk.ts';
import { FUMADOCS } from './name.ts';

/** Fences with `tab="Label"`, and those that give a command for each package manager. */
export const codeTabs: Dialect = {
  sign: /\btab="|```(package-install|npm)\b/,
  formats: ['markdown', 'mdx'],
  transform(tree, context) {
    if (!context.isFor(FUMADOCS)) return;
    walk(tree, 'code', (code, index, parent) => {
      if (code.lang === 'package-install' && !/^np[mx] /m.test(code.value)) code.value = `npm install ${code.value}`;
      if (code.lang === 'package-install' || code.lang === 'npm') code.lang = 'npm2yarn';
      const [option, label] = /(?:^|\s)tab="(.*?)"/.exec(code.meta ?? '') ?? [];
      if (option && label) parent.children[index] = tab(label, [{ ...code, meta: code.meta?.replace(option, '') }]);
      return SKIP;
    });
  },
};
