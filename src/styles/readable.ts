// What a rule needs to be harmless on a page that it was not written for.
import parseValue, { type Node } from 'postcss-value-parser';
import { parseColour } from '../text/colours.ts';
import type { Block, Declaration } from './blocks.ts';

const isBackground = ({ name }: Declaration): boolean => /^background(-color|-image)?$/.test(name);
const isInk = ({ name }: Declaration): boolean => /^(color|-webkit-text-fill-color)$/.test(name);

function isComplete(nodes: Node[], isDefined: (name: string) => boolean): boolean {
  return nodes.every((node) => {
    if (node.type !== 'function') return true;
    if (node.value !== 'var') return isComplete(node.nodes, isDefined);
    const [name, comma, ...fallback] = node.nodes;
    return isDefined(name?.value ?? '') || (comma !== undefined && isComplete(fallback, isDefined));
  });
}

/** Whether each variable in a value is defined, or has a fallback that is. */
export function canCompute(value: string, isDefined: (name: string) => boolean): boolean {
  return !value.includes('var(') || isComplete(parseValue(value).nodes, isDefined);
}

/** A text's colour and its background were chosen for each other, so one goes with the other. */
export function without(declarations: Declaration[], isLost: (item: Declaration) => boolean): Declaration[] {
  const isPaint = (item: Declaration): boolean => isBackground(item) || isInk(item);
  const lost = declarations.filter(isLost);
  return declarations.filter((item) => !lost.includes(item) && !(isPaint(item) && lost.some(isPaint)));
}

/** From 0 to 1, if the value is an opaque colour, or a gradient that starts with one. */
function brightnessOf(declaration: Declaration | undefined): number | undefined {
  const [first] = parseValue(declaration?.value.replace('!important', '') ?? '').nodes;
  const nodes = first?.type === 'function' && first.value.endsWith('gradient') ? first.nodes : [first ?? []].flat();
  const colour = nodes.map((node) => parseValue.stringify(node)).find((text) => !/^\d/.test(text) && parseColour(text));
  const hex = !colour || /^(#(\w{4}|\w{8})$|\w+\(.*(\/|,.*,.*,))/.test(colour) ? undefined : parseColour(colour);
  const channel = (at: number): number => parseInt(hex?.slice(at, at + 2) ?? '', 16) / 255;
  return hex === undefined ? undefined : 0.3 * channel(1) + 0.59 * channel(3) + 0.11 * channel(5);
}

/**
 * For a rule that knows only one theme. In the other, a background gets text that shows on it, and dark text with no
 * background does not hold.
 */
export function forBothThemes(block: Block): Block[] {
  const { declarations, head } = block;
  const [ink, background] = [declarations.findLast(isInk), declarations.findLast(isBackground)];
  const ground = brightnessOf(background);
  if (ground !== undefined) {
    const [theme, colour] = ground > 0.5 ? ['dark', '#17181c'] : ['light', '#fff'];
    const box = `:where([data-theme=${theme}] :is(${head}))`;
    const inside = (tags: string): string => `${box} :where(:is(${tags}):not(.starlight-aside *,.not-content *))`;
    const added = [
      [box, 'color', colour],
      [inside('a,h1,h2,h3,h4,h5,h6,th,summary'), 'color', 'inherit'],
      [inside('code'), 'background', '#8883'],
    ] as const;
    return [
      ...added.map(([where, name, value]) => ({ ...block, head: where, declarations: [{ name, value }] })),
      block,
    ];
  }
  if (!ink || background || (brightnessOf(ink) ?? 1) > 0.28) return [block];
  return [
    { ...block, declarations: declarations.filter((item) => !isInk(item)) },
    { ...block, head: head.replaceAll(':where(.sl-', ':where([data-theme=light] .sl-'), declarations: [ink] },
  ].filter((part) => part.declarations.length > 0);
}

/** In each unit, on a phone. */
const PIXELS: Record<string, number> = { px: 1, em: 16, rem: 16, vw: 3.6 };

/** No wider than its column. */
export function withinColumn({ name, value }: Declaration): Declaration {
  const [, length, amount, unit, rest = ''] = /^(([\d.]+)(px|r?em|vw))(\s*!important)?$/.exec(value) ?? [];
  const isWide = Number(amount) * (PIXELS[unit ?? ''] ?? 0) > 280;
  return { name, value: /^(min-)?width$/.test(name) && isWide ? `min(${length},100%)${rest}` : value };
}

/** Starlight puts a gap above each block that follows another, which in a row or a grid is not wanted. */
export function withoutGaps(block: Block): Block[] {
  const isLayout = block.declarations.some(({ name, value }) => name === 'display' && /flex|grid/.test(value));
  // In a column, text still needs its gaps.
  const isColumn = block.declarations.some(({ name, value }) => name.startsWith('flex-') && value.includes('column'));
  const declarations = [{ name: 'margin-top', value: '0' }];
  return isLayout
    ? [{ ...block, head: `:where(${block.head})>${isColumn ? ':where(div)' : '*'}`, declarations }, block]
    : [block];
}
