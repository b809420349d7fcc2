import type { PhrasingContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Icon } from '../../markdown/constructs/constructs.ts';
import { readAttributeList } from '../../markdown/dialects/attribute-lists.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import type { ICON_SETS } from '../../toolchains/package-sets.ts';
import { MKDOCS } from './name.ts';

/** Iconify's name for each set that Material bundles. */
const SETS: Record<string, (typeof ICON_SETS)[number]> = {
  material: 'mdi',
  octicons: 'octicon',
  simple: 'simple-icons',
  'fontawesome-solid': 'fa7-solid',
  'fontawesome-regular': 'fa7-regular',
  'fontawesome-brands': 'fa7-brands',
};

const ICON = new RegExp(String.raw`:(${Object.keys(SETS).join('|')})-([a-z\d-]+):(?:\{([^{}\n]*)\})?`, 'g');
const COLOR = /(?:^|;)\s*color:\s*(#?\w+)\s*(?:;|$)/;

/** An icon beside words is decoration. One that stands alone is read out by its name. */
function readIcon([, set = '', name = '', list = '']: RegExpExecArray, isAlone: boolean): Icon {
  const { classes = [], values = {} } = readAttributeList(`:${list}`) ?? {};
  return {
    type: 'icon',
    id: `${SETS[set]}:${name}`,
    written: `:${set}-${name}:`,
    label: values.title ?? (isAlone ? name.replace(/-(12|16|24)$/, '').replaceAll('-', ' ') : undefined),
    isLarge: classes.some((item) => /^(x{0,3}lg|x{1,3}l)$/.test(item)),
    color: COLOR.exec(values.style ?? '')?.[1],
  };
}

export const icons: Dialect = {
  sign: /:(material|octicons|simple|fontawesome)-/,
  transform(tree, context) {
    if (!context.isFor(MKDOCS)) return;
    walk(tree, 'text', (node, index, parent) => {
      const matches = [...node.value.matchAll(ICON)];
      if (matches.length === 0) return undefined;
      const isAlone = toString(parent).replace(ICON, '').trim() === '';
      const parts: PhrasingContent[] = [];
      let end = 0;
      for (const match of matches) {
        parts.push({ ...node, value: node.value.slice(end, match.index) }, readIcon(match, isAlone));
        end = match.index + match[0].length;
      }
      parts.push({ ...node, value: node.value.slice(end) });
      const kept = parts.filter((part) => part.type !== 'text' || part.value !== '');
      (parent.children as PhrasingContent[]).splice(index, 1, ...kept);
      return index + kept.length;
    });
  },
};
