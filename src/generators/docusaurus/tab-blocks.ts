import { tab } from '../../markdown/constructs/constructs.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { SKIP, walk } from '../../markdown/traversal/walk.ts';
import { DOCUSAURUS } from './name.ts';

const OPTION = /(?:^|\s)tab(?:=\{.*?\}|="(.*?)")?(?=\s|$)/;

/** Fences with the `tab` option of the tab-blocks plugin. */
export const tabBlocks: Dialect = {
  sign: /```.* tab\b/,
  formats: ['markdown', 'mdx'],
  transform(tree, context) {
    if (!context.isFor(DOCUSAURUS)) return;
    walk(tree, 'code', (code, index, parent) => {
      const [option, quoted] = OPTION.exec(code.meta ?? '') ?? [];
      const label = quoted ?? /"label": *"(.*?)"/.exec(option ?? '')?.[1] ?? code.lang ?? '';
      if (option) parent.children[index] = tab(label, [{ ...code, meta: code.meta?.replace(option, '') }]);
      return SKIP;
    });
  },
};
