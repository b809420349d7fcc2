import type { Element } from 'hast';
import { h } from 'hastscript';
import type { State } from 'mdast-util-to-hast';
import { didYouMean, nearest } from '../../report/suggest.ts';
import { humanize } from '../../text/humanize.ts';
import { asList, asRecord, asText, isRecord } from '../../text/loose-values.ts';
import type { Variant } from '../constructs/constructs.ts';
import type { Dimensions, PageContext } from '../context.ts';
import type { Dialect } from '../dialects/dialect.ts';

/** Reads `variants` from front matter: a list of values, or a map of values to labels, for each dimension. */
export function readDimensions(declared: unknown): Dimensions {
  const dimensions = Object.entries(asRecord(declared)).map(([name, values]): [string, Map<string, string>] => {
    const labelled = isRecord(values)
      ? Object.entries(values)
      : asList(values).map((value) => [value, undefined] as const);
    return [name, new Map(labelled.map(([value, label]) => [value, asText(label) ?? humanize(value)]))];
  });
  return new Map(dimensions.filter(([, values]) => values.size > 0));
}

export const variantSections: Dialect = {
  sign: /<!-- *variant +[\w-]+=/,
  lines: [
    {
      pattern: /^<!-- *variant +([\w-]+)=(.+?) *-->$/,
      read([, dimension = '', list = ''], at, context) {
        const values = list.split(',').map((value) => value.trim());
        const known = context.dimensions.get(dimension);
        const unknown = values.find((value) => !known?.has(value));
        if (unknown === undefined)
          return {
            opens: 'variant',
            succeeds: (open) => open.type === 'variant' && open.dimension === dimension,
            node: { type: 'variant', dimension, values, children: [] },
          };
        const suggestion = didYouMean(
          known ? nearest(unknown, known.keys()) : nearest(dimension, context.dimensions.keys()),
        );
        context.report(
          'variant',
          at,
          `"${dimension}=${unknown}" is not declared under "variants" in front matter, so this section always shows.${suggestion}`,
        );
        return { opens: 'variant', succeeds: () => true, node: { type: 'group', children: [] } };
      },
    },
    { pattern: /^<!-- *\/variant *-->$/, read: () => ({ closes: 'variant' }) },
  ],
};

export function renderVariant(state: State, node: Variant, context: PageContext): Element {
  context.features.add('variants');
  const labels = node.values.map((value) => context.dimensions.get(node.dimension)?.get(value));
  return h('div.da-variant', { dataDimension: node.dimension, dataValues: JSON.stringify(node.values) }, [
    h('p.da-variant-label', `${humanize(node.dimension)}: ${labels.join(', ')}`),
    ...state.all(node),
  ]);
}

/** Hidden until its script runs, since without that every variant shows. */
export function variantPicker(dimensions: Dimensions): Element {
  const fields = [...dimensions].map(([name, values]) =>
    h(
      'label',
      h('span', humanize(name)),
      h(
        'select',
        { dataDimension: name },
        [...values].map(([value, label]) => h('option', { value }, label)),
      ),
    ),
  );
  return h('div.da-controls.da-variant-picker.not-content', { hidden: true, dataPagefindIgnore: '' }, fields);
}
