// Records a piece of Vue as a use, or reports that the project's code is off.
import type { Code, RootContent } from 'mdast';
import { hash } from '../../../cache/hash.ts';
import type { PageContext } from '../../../markdown/context.ts';
import { CODE_IS_OFF } from '../../../markdown/mdx/import-source.ts';
import type { Location } from '../../../report/problem.ts';
import { CONDITIONAL } from '../../../template/islands/vue/contract.ts';
import { escapeHtml } from '../../../text/escape-html.ts';
import type { Interpolation } from './expressions.ts';
import { templateModule, type PageScript } from './page-script.ts';
import { toNodes, type Item } from './pair-tags.ts';
import type { VueSettings } from './settings.ts';
import type { Part, Split } from './template.ts';

export interface VuePage {
  context: PageContext;
  settings: VueSettings;
  script: PageScript;
}

interface Place {
  name: string;
  at: Location;
  isBlock: boolean;
  ifEmpty?: string;
}

/** `convertPart` deals with the Vue in a part's Markdown. */
export function addUse(
  { template, components, content }: Split,
  { isBlock, ...place }: Place,
  page: VuePage,
  convertPart: (part: Part) => RootContent[],
): RootContent {
  const { context, script, settings } = page;
  const { runsCode, rendered } = context.request;
  const hName = isBlock ? 'div' : 'span';
  const source = runsCode ? templateModule(template, script, settings, context) : '';
  // No one has found out what its conditions come to.
  const isUnrendered =
    !runsCode ||
    rendered?.some(
      ({ html, failures }) => html === undefined && failures.some(({ module }) => module === `${hash(source)}.vue`),
    );
  const shown = content.flatMap((item): Item[] => {
    if (item.kind === 'raw') return [{ ...item, origin: readCopyOf(item.origin) }];
    if (isUnrendered && item.name.endsWith(CONDITIONAL)) return [];
    const data = { hName, hProperties: { dataPart: item.name } };
    return [{ kind: 'markdown', node: { type: 'island', children: convertPart(item), data } }];
  });
  if (!runsCode) {
    context.report('component', place.at, `Only the text inside ${place.name} is shown. ${CODE_IS_OFF}`, CODE_IS_OFF);
    return { type: 'island', children: toNodes(shown), data: { hName } };
  }
  // Each component is a use too, so that the template can do without one that fails.
  const named = components.map(({ tag, origin, line }) => {
    const use = { name: `<${tag.written}>`, at: context.locate(origin, line), extension: 'js' };
    return context.uses.add({ ...use, source: `export default "${hash(source, tag.written)}";\n` }, false, []);
  });
  context.uses.framework = 'vue';
  return context.uses.add({ ...place, source, extension: 'vue' }, isBlock, [...named, ...toNodes(shown)]);
}

const copies = new WeakMap<object, object>();

/** Pieces of one node get the same copy, so that they are joined again. */
function readCopyOf<Node extends RootContent>(node: Node): Node {
  if (!copies.has(node)) copies.set(node, { ...node, data: { ...node.data, isRead: true } });
  return copies.get(node) as Node;
}

/** The template of a code block whose language ends in `-vue`. */
export function fenceTemplate({ lang, meta, value }: Code, found: Interpolation[]): string {
  let done = 0;
  const terms = found.flatMap(({ start, text, code }) => {
    const before = JSON.stringify(value.slice(done, start));
    done = start + text.length;
    return [before, `((${code}) ?? '')`];
  });
  const sum = [...terms, JSON.stringify(value.slice(done))].join(' + ');
  const fence = `JSON.stringify({ ...${JSON.stringify({ lang, meta })}, value: ${sum} })`;
  return `<div :data-fence="${escapeHtml(fence)}"></div>`;
}
