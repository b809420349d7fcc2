// Which page and anchor each of a package's symbols has in the reference that the `api` input makes.
import Slugger, { slug } from 'github-slugger';
import { joinPath } from '../../text/paths.ts';
import { exportsOf, isPublic, keyOf, membersOf, type Export, type Modules, type PythonModule } from './modules.ts';

export interface Entry extends Export {
  /** Below its module. */
  dotted: string;
  anchor: string;
  file: string;
  members: Entry[];
}

export interface ModuleLayout {
  module: PythonModule;
  file: string;
  entries: Entry[];
  /** The names that it exports and another module describes. */
  elsewhere: Export[];
}

/** A module with more entries than this gives each class a page, and if that is not enough, each function. */
const PAGE_ENTRIES = 60;

/** It keeps the name's case, since `Client` and `client` may both exist. */
function anchorOf(dotted: string): string {
  return dotted
    .split('.')
    .map((name) => slug(name, true))
    .join('.');
}

export function flatten(entries: Entry[]): Entry[] {
  return entries.flatMap((entry) => [entry, ...flatten(entry.members)]);
}

export function layOut(modules: Modules, folder: string): ModuleLayout[] {
  const listed = [...modules.values()].filter(
    (module) => isPublic(module.name) && (module.isPackage || module.doc || exportsOf(module, modules).length > 0),
  );
  const described = new Set(listed.flatMap((module) => exportsOf(module, modules).map(keyOf)));
  const entryOf = (item: Export, owner: string, file: string): Entry => {
    const dotted = owner + item.symbol.name;
    // What a class has from a base with no entry of its own is described nowhere else.
    const members = membersOf(item, modules, (base) => !described.has(keyOf(base)))
      .filter(({ symbol: { name, doc } }) => isPublic(name) || name === '__init__' || (name.endsWith('__') && doc))
      .map((member) => entryOf(member, `${dotted}.`, file));
    return { ...item, dotted, anchor: anchorOf(dotted), file, members };
  };

  return listed.map((module) => {
    const path = joinPath(folder, module.name.replaceAll('.', '/'));
    const file = module.isPackage ? `${path}/index.md` : `${path}.md`;
    // A symbol is described once: where it is defined, unless that page does not list it.
    const isElsewhere = ({ symbol, home }: Export): boolean =>
      home !== module &&
      listed.includes(home) &&
      exportsOf(home, modules).some((other) => other.symbol.name === symbol.name);
    const exported = exportsOf(module, modules);
    const own = exported.filter((item) => !isElsewhere(item));
    const isLarge = flatten(own.map((item) => entryOf(item, '', file))).length > PAGE_ENTRIES;
    const hasManyFunctions = own.filter(({ symbol }) => symbol.kind === 'function').length > PAGE_ENTRIES;
    const names = new Slugger();
    const submodules = listed
      .filter(({ name }) => name.startsWith(`${module.name}.`))
      .map(({ name }) => name.slice(module.name.length + 1));
    for (const taken of ['index', 'readme', ...submodules]) names.slug(taken);
    const fileOf = ({ symbol }: Export): string =>
      isLarge && (symbol.kind === 'class' ? symbol.members.length > 0 : symbol.kind === 'function' && hasManyFunctions)
        ? `${path}/${names.slug(symbol.name)}.md`
        : file;
    return {
      module,
      file,
      entries: own.map((item) => entryOf(item, '', fileOf(item))),
      elsewhere: exported.filter(isElsewhere),
    };
  });
}
