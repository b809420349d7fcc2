/** What `extract.py` finds. */
export interface PythonSymbol {
  name: string;
  kind: 'class' | 'function' | 'variable';
  line: number;
  /** Its first and last lines, with its decorators. */
  span: [number, number];
  decorators: string[];
  doc: string;
  isAsync: boolean;
  bases: string[];
  parameters: Parameter[];
  /** A variable's annotation, or what a function returns. */
  type: string;
  value: string;
  members: PythonSymbol[];
}

/** Its name has its stars. A bare `/` or `*` counts as one. */
export interface Parameter {
  name: string;
  type: string;
  default: string;
}

export interface Extracted {
  doc: string;
  all: string[] | null;
  imports: { level: number; module: string; name: string; alias: string }[];
  symbols: PythonSymbol[];
}

export interface PythonModule extends Extracted {
  /** Dotted. */
  name: string;
  file: string;
  isPackage: boolean;
}

export type Modules = Map<string, PythonModule>;

/** A name, and the module that defines it. */
export interface Export {
  symbol: PythonSymbol;
  home: PythonModule;
}

export function isPublic(dotted: string): boolean {
  return !/(^|\.)_/.test(dotted);
}

/** Constants, and whatever has a description. Other variables are working state, such as a logger. */
function isWorthListing({ name, kind, doc }: PythonSymbol): boolean {
  return isPublic(name) && (kind !== 'variable' || doc !== '' || /^[A-Z][A-Z\d_]+$/.test(name));
}

/** A module's public names: those in `__all__`, or else its own and, in a package's `__init__`, those it imports from the package. */
export function exportsOf(module: PythonModule, modules: Modules): Export[] {
  const visible = namesIn(module, modules);
  if (module.all) return [...new Set(module.all)].flatMap((name) => visible.get(name) ?? []);
  return [...visible.values()].filter(
    ({ symbol, home }) => isWorthListing(symbol) && (home === module || module.isPackage),
  );
}

const resolved = new WeakMap<PythonModule, Map<string, Export>>();

/** Every name that a module defines, or imports from the others. */
export function namesIn(module: PythonModule, modules: Modules): Map<string, Export> {
  const names = resolved.get(module) ?? new Map<string, Export>();
  if (resolved.has(module)) return names;
  // Known before its imports are followed, as in Python, so that a cycle ends.
  resolved.set(module, names);
  for (const symbol of module.symbols) names.set(symbol.name, { symbol, home: module });
  for (const { level, module: written, name, alias } of module.imports) {
    const source = modules.get(importedModule(module, level, written));
    if (!source) continue;
    for (const [own, found] of new Map(namesIn(source, modules))) {
      const isTaken = name === '*' ? (source.all?.includes(own) ?? isPublic(own)) : own === name;
      const as = name === '*' ? own : alias;
      if (isTaken && !names.has(as)) names.set(as, { ...found, symbol: { ...found.symbol, name: as } });
    }
  }
  return names;
}

function importedModule({ name, isPackage }: PythonModule, level: number, written: string): string {
  const parts = name.split('.');
  const start = level === 0 ? [] : parts.slice(0, parts.length - level + Number(isPackage));
  return [...start, written].filter(Boolean).join('.');
}

/** What a name such as `Thing` or `models.Thing` means in a module, if that is one of the project's own. */
export function lookUp(dotted: string, module: PythonModule, modules: Modules): Export | undefined {
  const [first = '', ...rest] = dotted.split('.');
  const last = rest.pop();
  if (last === undefined) return namesIn(module, modules).get(first);
  const imported = module.imports.find(({ alias }) => alias === first);
  const start = imported ? `${importedModule(module, imported.level, imported.module)}.${imported.name}` : first;
  const owner = modules.get([start, ...rest].join('.'));
  return owner && namesIn(owner, modules).get(last);
}

/** A class's own members, and then those of the bases that `inherits` picks. */
export function membersOf(
  { symbol, home }: Export,
  modules: Modules,
  inherits: (base: Export) => boolean,
  seen = new Set<string>(),
): Export[] {
  const own = symbol.members.map((member) => ({ symbol: member, home }));
  const inherited = symbol.bases.flatMap((written) => {
    const base = lookUp(written.replace(/\[.*/s, ''), home, modules);
    if (!base || seen.has(keyOf(base)) || !inherits(base)) return [];
    return membersOf(base, modules, inherits, seen.add(keyOf(base)));
  });
  const all = [...own, ...inherited];
  return all.filter((member, index) => all.findIndex((other) => other.symbol.name === member.symbol.name) === index);
}

/** Tells a definition from every other, whatever name it was imported under. */
export function keyOf({ symbol, home }: Export): string {
  return `${home.file}:${symbol.line}:${symbol.kind === 'variable' ? symbol.name : ''}`;
}

export function roleOf(symbol: PythonSymbol): 'class' | 'function' | 'attribute' {
  return symbol.kind === 'variable' || isProperty(symbol) ? 'attribute' : symbol.kind;
}

export function isProperty({ decorators }: PythonSymbol): boolean {
  return decorators.some((decorator) => /(^|\.)(cached_)?property$/.test(decorator));
}
