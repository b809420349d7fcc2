// Picks the part of an old site's stylesheets that one page needs.
import { writeBlocks, type Block, type Declaration } from './blocks.ts';
import { OWN, wordsOf } from './classes.ts';
import { confineRule, isOurName, isVariable, type Rule } from './confine.ts';
import type { PageUse } from './page-use.ts';
import { canCompute, forBothThemes, withinColumn, without, withoutGaps } from './readable.ts';
import type { ReadSelector } from './selectors.ts';
import { withUrls } from './urls.ts';

export interface SiteRule extends Rule {
  /** The repository's file that it is in. Those of the old theme have none. */
  file?: string;
}

export interface Surroundings {
  /** The variables that `custom_css` sets, which are left to it. */
  ceded: ReadonlySet<string>;
  /** Finds the file that a URL in `from` means, if it may be published. */
  find(url: string, from: string): string | undefined;
  /** Gives such a file's URL. */
  publish(file: string): string;
}

type Use = Omit<PageUse, 'scriptWords'>;

interface Kept extends Block {
  rule: SiteRule;
}

const CONTENT = '.sl-markdown-content';
/** Other themes have the gap below a text, so a class may well have none above. The two margins collapse. */
const GAP = `:where(${CONTENT}>:is(p,ul,ol,table,.sl-heading-wrapper,.expressive-code):has(+[class])){margin-bottom:var(--sl-content-gap-y)}\n`;
/** What is still too wide scrolls by itself, and not with the page. */
const SCROLLING = `@media (width<50rem){:where(.content-panel:has(${CONTENT})){overflow-x:auto}}`;

function scopeOf(
  selector: ReadSelector,
  { file }: SiteRule,
  kind: PageUse['kind'],
  classes: Set<string>,
): string | undefined {
  if (!selector.classes.every((group) => group.some((name) => classes.has(name)))) return undefined;
  if (selector.root || selector.classes.length > 0) return CONTENT;
  if (kind === 'code') return `.${OWN.page}`;
  return kind === 'with-components' && file && selector.isParticular ? `.${OWN.island}` : undefined;
}

/** The variables that have a value, which they may take from each other. */
function definedBy(declarations: Declaration[], given: string[]): (name: string) => boolean {
  const defined = new Set(given);
  const isDefined = (name: string): boolean => defined.has(name) || /^--_*sl-/.test(name);
  for (let size = -1; size < defined.size;) {
    size = defined.size;
    for (const { name, value } of declarations)
      if (!defined.has(name) && canCompute(value, isDefined)) defined.add(name);
  }
  return isDefined;
}

/** Leaves out the variables, animations and fonts that nothing names. */
function withoutUnused(blocks: Kept[], names: string[]): Kept[] {
  const parts = blocks.flatMap(({ rule, declarations }) =>
    declarations.map((item) => ({
      item,
      name: rule.defines ?? (isVariable(item) && !isOurName(item.name) ? item.name : undefined),
    })),
  );
  const words = new Set(names);
  const used = new Set<Declaration>();
  for (let size = -1; size < used.size;) {
    size = used.size;
    for (const { item, name } of parts) {
      if (used.has(item) || !wordsOf(name ?? '').every((word) => words.has(word))) continue;
      used.add(item);
      for (const word of wordsOf(item.value)) words.add(word);
    }
  }
  return blocks
    .map((block) => ({ ...block, declarations: block.declarations.filter((item) => used.has(item)) }))
    .filter(({ rule, declarations }) => declarations.length > 0 || rule.declarations.length === 0);
}

/** The classes for which some rule holds in one theme only, so that their author has thought of both. */
function themedClasses(rules: Rule[]): Set<string> {
  return new Set(
    rules.flatMap(({ selectors = [], within }) =>
      selectors
        .filter(({ isThemed }) => isThemed || within.some((prelude) => prelude.includes('color-scheme')))
        .flatMap((selector) => selector.classes.flat()),
    ),
  );
}

/** The rules that match, confined, without the declarations that cannot hold here. */
function applicable(rules: SiteRule[], use: Use, { ceded, find }: Surroundings): Kept[] {
  const classes = new Set(use.classes);
  const applied = rules.flatMap((rule) => {
    const isLost = ({ name, value }: Declaration): boolean =>
      withUrls(value, (url) => find(url, rule.file ?? '')) === undefined ||
      (ceded.has(name) && rule.selectors?.some(({ root }) => root) === true) ||
      // With no script to close it, it would cover the frame for good.
      (use.kind === 'text' && name === 'position' && value.includes('fixed'));
    return confineRule(rule, (selector) => scopeOf(selector, rule, use.kind, classes))
      .filter(({ head }) => use.kind === 'code' || !head.endsWith(`:where(.${OWN.page})`))
      .map((block) => ({ ...block, rule, declarations: without(block.declarations, isLost) }));
  });
  const variables = applied.flatMap(({ declarations }) => declarations.filter(isVariable));
  const registered = rules.flatMap(({ defines }) => defines ?? []);
  const isDefined = definedBy(variables, [...use.variables, ...ceded, ...registered]);
  return applied.map((block) => ({
    ...block,
    declarations: without(block.declarations, ({ value }) => !canCompute(value, isDefined)),
  }));
}

/** The stylesheet of a page, which is empty if no rule applies to it. */
export function selectStyles(rules: SiteRule[], use: Use, surroundings: Surroundings): string {
  const { find, publish } = surroundings;
  const themed = themedClasses(rules);
  const blocks = withoutUnused(applicable(rules, use, surroundings), use.names).flatMap(({ rule, ...block }) => {
    const locate = (url: string): string => publish(find(url, rule.file ?? '') ?? '') + (/#.*/.exec(url)?.[0] ?? '');
    const declarations = block.declarations.map(({ name, value }) => ({ name, value: withUrls(value, locate) ?? '' }));
    if (use.kind === 'code' || !rule.selectors) return { ...block, declarations };
    const fitted = { ...block, declarations: declarations.map(withinColumn) };
    const isThemed =
      !rule.file || rule.selectors.some(({ classes }) => classes.flat().some((name) => themed.has(name)));
    return (isThemed ? [fitted] : forBothThemes(fitted)).flatMap(withoutGaps);
  });
  if (!blocks.some(({ declarations }) => declarations.length > 0)) return '';
  return `${use.kind === 'code' ? '' : GAP}${writeBlocks(blocks)}\n${SCROLLING}\n`;
}
