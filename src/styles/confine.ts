// Keeps a project's CSS away from our frame, and from other hosts.
import { readBlocks, writeBlocks, type Block, type Declaration } from './blocks.ts';
import { OWN } from './classes.ts';
import { readSelectors, type Aliases, type ReadSelector } from './selectors.ts';
import { withUrls } from './urls.ts';

/** A block that may be kept. It has selectors, or defines a name for all of the document, or orders layers. */
export interface Rule extends Block {
  selectors?: ReadSelector[];
  defines?: string;
}

const OUR_NAME = /^(--(_*sl|ec|da|pagefind)-|da-|sl-)/;
/** Starlight asks for these by name, so a font that took one would be the frame's. */
const SYSTEM_FONT =
  /^(segoe ui.*|roboto|helvetica neue|noto (sans|color emoji)|arial|menlo|monaco|consolas|sfmono-regular|liberation mono|courier new)$/i;
/** What `html` and `body` pass on to a page that is code. Their size and scrolling are the frame's affair. */
const LOOK = /^(color$|font|line-height|letter-spacing|background|text-|(word|overflow)-wrap)/;

export const isOurName = (name: string): boolean => OUR_NAME.test(name);
export const isVariable = ({ name }: Declaration): boolean => name.startsWith('--');

function nameDefinedBy({ within, head, declarations }: Block): string | undefined {
  const name =
    head === '@font-face'
      ? declarations.find((item) => item.name === 'font-family')?.value
      : /^@(?:(?:-\w+-)?keyframes|property|counter-style) (.+)/.exec(
          head.startsWith('@') ? head : (within.at(-1) ?? ''),
        )?.[1];
  return name?.replace(/["']/g, '');
}

/** Leaves out what cannot be confined, such as `@import` and `@page`. */
export function readRules<T extends Block>(blocks: T[], aliases: Aliases): (T & Rule)[] {
  return blocks.flatMap((block): (T & Rule)[] => {
    const defines = nameDefinedBy(block);
    if (defines) return isOurName(defines) || SYSTEM_FONT.test(defines) ? [] : [{ ...block, defines }];
    if (block.head.startsWith('@')) return block.head.startsWith('@layer ') ? [block] : [];
    return [{ ...block, selectors: readSelectors(block.head, aliases) }];
  });
}

/** `scopeOf` gives the elements within which a selector applies, if any. */
export function confineRule(rule: Rule, scopeOf: (selector: ReadSelector) => string | undefined): Block[] {
  const { within, head, selectors, declarations } = rule;
  if (!selectors) return [{ within, head, declarations }];
  const block = (heads: string[], kept: Declaration[]): Block[] =>
    heads.length > 0 && kept.length > 0 ? [{ within, head: heads.join(','), declarations: kept }] : [];
  const confined = (isRoot: boolean): string[] =>
    selectors.flatMap((selector) => {
      const scope = Boolean(selector.root) === isRoot ? scopeOf(selector) : undefined;
      return scope === undefined ? [] : selector.within(scope);
    });
  const roots = confined(true);
  return [
    ...block(confined(false), declarations),
    ...block(
      roots,
      declarations.filter((item) => isVariable(item) && !isOurName(item.name)),
    ),
    ...block(
      roots.map((root) => `${root} :where(.${OWN.page})`),
      declarations.filter(({ name }) => LOOK.test(name)),
    ),
  ];
}

/**
 * Makes a stylesheet apply only within `scope`. The variables of `:root`, `html` and `body` reach all of a page's
 * content, and their text and background only a page that is code.
 */
export function confineStylesheet(css: string, scope: string, aliases: Aliases = {}): string {
  const blocks = readRules(readBlocks(css), aliases).flatMap((rule) => {
    const declarations = rule.declarations.filter(({ value }) => withUrls(value, (url) => url) !== undefined);
    if (declarations.length === 0 && rule.declarations.length > 0) return [];
    return confineRule({ ...rule, declarations }, () => scope);
  });
  return writeBlocks(blocks);
}
