// Which symbols a page's `:::` block shows, by the rules of mkdocstrings.
import type { EmbedOptions } from '../../markdown/parsed-page.ts';
import { membersOf, namesIn, roleOf, type Export, type Modules, type PythonModule } from './modules.ts';

/** A module or a symbol, under the name by which it was reached. */
export interface Node {
  path: string;
  home: PythonModule;
  symbol?: Export['symbol'];
  members: Node[];
}

const GROUPS = ['attribute', 'class', 'function', 'module'];

export function groupOf({ symbol }: Node): 'attribute' | 'class' | 'function' | 'module' {
  return symbol ? roleOf(symbol) : 'module';
}

export function docOf({ symbol, home }: Node): string {
  return symbol?.doc ?? home.doc;
}

export function nameOf({ path }: Node): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

/** Every member, whether or not it is to show. */
function childrenOf({ path, home, symbol }: Node, modules: Modules, inherits: boolean): Node[] {
  const node = (item: Export): Node => ({ ...item, path: `${path}.${item.symbol.name}`, members: [] });
  if (symbol) return membersOf({ symbol, home }, modules, () => inherits).map(node);
  const submodules = [...modules.values()].filter(({ name }) => name.split('.').slice(0, -1).join('.') === home.name);
  return [
    ...[...namesIn(home, modules).values()].map(node),
    ...submodules.map((module) => ({ path: module.name, home: module, members: [] })),
  ];
}

export function findNode(dotted: string, modules: Modules): Node | undefined {
  const home = modules.get(dotted);
  if (home) return { path: dotted, home, members: [] };
  const owner = dotted.includes('.') ? findNode(dotted.replace(/\.[^.]*$/, ''), modules) : undefined;
  return owner && childrenOf(owner, modules, true).find(({ path }) => path === dotted);
}

function passes(name: string, filters: string[]): boolean {
  const last = filters.findLast((filter) => new RegExp(filter.replace(/^!/, '')).test(name));
  // A list that only names what to show hides the rest.
  return last === undefined
    ? filters.length === 0 || filters.some((filter) => filter.startsWith('!'))
    : !last.startsWith('!');
}

function isDocumented(node: Node): boolean {
  return docOf(node) !== '' || node.members.some(isDocumented);
}

/** A node with the members that show, in their order. A list of members applies to the top alone. */
export function select(node: Node, modules: Modules, options: EmbedOptions): Node {
  const { members: named, inherited, filters } = options;
  const own = new Set(childrenOf(node, modules, false).map(nameOf));
  const isListed = (child: Node): boolean => Array.isArray(named) && named.includes(nameOf(child));
  const isShown = (child: Node): boolean => {
    const name = nameOf(child);
    if (name === '__init__' && options.mergesInit) return false;
    if (Array.isArray(named)) return isListed(child) || (Array.isArray(inherited) && inherited.includes(name));
    if (named === false || !(named === true || passes(name, filters))) return false;
    if (!child.symbol) return options.showsSubmodules;
    // What a module imports counts only if it says so.
    if (!node.symbol) return child.home === node.home || (node.home.all?.includes(name) ?? false);
    return own.has(name) || inherited === true || (Array.isArray(inherited) && inherited.includes(name));
  };
  const rank = (child: Node): number => (Array.isArray(named) ? named.indexOf(nameOf(child)) : 0);
  const byName = (a: Node, b: Node): number =>
    options.isInSourceOrder ? 0 : Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b));
  const members = childrenOf(node, modules, true)
    .filter(isShown)
    .map((child) => select(child, modules, { ...options, members: options.hasMemberHeadings ? undefined : false }))
    .filter(
      (child) =>
        isListed(child) ||
        options.showsUndocumented ||
        isDocumented(child) ||
        (options.mergesInit && initOf(child, modules)?.doc),
    )
    .sort(
      (a, b) =>
        (options.hasMemberHeadings ? GROUPS.indexOf(groupOf(a)) - GROUPS.indexOf(groupOf(b)) : 0) ||
        rank(a) - rank(b) ||
        byName(a, b),
    );
  return { ...node, members };
}

export function initOf(node: Node, modules: Modules): Export['symbol'] | undefined {
  return node.symbol?.kind === 'class'
    ? childrenOf(node, modules, true).find((child) => nameOf(child) === '__init__')?.symbol
    : undefined;
}
