/** What `extract.py` finds. */
export interface PythonSymbol {
  name: string;
  kind: 'class' | 'function' | 'variable';
  line: number;
  signature: string;
  doc: string;
  members: PythonSymbol[];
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

/** A public name, and the module that defines it. */
export interface Export {
  symbol: PythonSymbol;
  home: PythonModule;
}

export function isPublic(dotted: string): boolean {
  return !/(^|\.)_/.test(dotted);
}

/** Constants, and whatever has a description. Other variables are working state, such as a logger. */
export function isWorthListing({ name, kind, doc }: PythonSymbol): boolean {
  return isPublic(name) && (kind !== 'variable' || doc !== '' || /^[A-Z][A-Z\d_]+$/.test(name));
}

/** A module's public names: those in `__all__`, or else its own and, in a package's `__init__`, those it imports from the package. */
export function exportsOf(module: PythonModule, modules: Map<string, PythonModule>): Export[] {
  const visible = namesIn(module, modules);
  if (module.all) return [...new Set(module.all)].flatMap((name) => visible.get(name) ?? []);
  return [...visible.values()].filter(
    ({ symbol, home }) => isWorthListing(symbol) && (home === module || module.isPackage),
  );
}

const resolved = new WeakMap<PythonModule, Map<string, Export>>();

function namesIn(module: PythonModule, modules: Map<string, PythonModule>): Map<string, Export> {
  const names = resolved.get(module) ?? new Map<string, Export>();
  if (resolved.has(module)) return names;
  // Known before its imports are followed, as in Python, so that a cycle ends.
  resolved.set(module, names);
  for (const symbol of module.symbols) names.set(symbol.name, { symbol, home: module });
  for (const { level, module: written, name, alias } of module.imports) {
    const parts = module.name.split('.');
    const start = level === 0 ? [] : parts.slice(0, parts.length - level + Number(module.isPackage));
    const source = modules.get([...start, written].filter(Boolean).join('.'));
    if (!source) continue;
    for (const [own, found] of new Map(namesIn(source, modules))) {
      const isTaken = name === '*' ? (source.all?.includes(own) ?? isPublic(own)) : own === name;
      const as = name === '*' ? own : alias;
      if (isTaken && !names.has(as)) names.set(as, { ...found, symbol: { ...found.symbol, name: as } });
    }
  }
  return names;
}
