import type { ImportDeclaration, ModuleDeclaration, Statement } from 'estree';
import type { Root } from 'mdast';
import type { Location } from '../../report/problem.ts';
import { isPage } from '../../text/file-types.ts';
import type { PageContext } from '../context.ts';
import { walk } from '../traversal/walk.ts';
import type { Components } from './hooks.ts';
import { CODE_IS_OFF, fileSource, findSource, STARLIGHT_COMPONENTS } from './import-source.ts';
import { namesInTree, type Binding, type Definition, type Scope } from './scope.ts';
import { dataOf } from './values.ts';

const STARLIGHT = /^(Aside|Badge|Card|CardGrid|Code|FileTree|Icon|LinkButton|LinkCard|Steps|TabItem|Tabs)$/;

/** Moves the imports and exports of a tree into a scope. An import of something that we lack is reported, and left out. */
export function takeScope(tree: Root, scope: Scope, context: PageContext): void {
  walk(tree, 'mdxjsEsm', (node, index, parent) => {
    const offset = node.position?.start.offset ?? 0;
    for (const statement of node.data?.estree?.body ?? []) {
      const [start = 0, end = 0] = statement.range ?? [];
      const before = node.value.slice(0, start - offset);
      if (statement.type === 'ImportDeclaration')
        readImport(statement, context.locate(node, before.split('\n').length - 1), scope, context);
      // An export that gives no name would run as the page is loaded.
      else if (context.request.runsCode || (statement.type === 'ExportNamedDeclaration' && statement.declaration))
        readExport(statement, node.value.slice(start - offset, end - offset), scope);
    }
    parent.children.splice(index, 1);
    return index;
  });
}

function readExport(statement: Statement | ModuleDeclaration, code: string, scope: Scope): void {
  const definition: Definition = { code, names: namesInTree(statement) };
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
  if (!declaration) return void scope.effects.push(definition);
  const declarators =
    declaration.type === 'VariableDeclaration' ? declaration.declarations : [{ id: declaration.id, init: null }];
  for (const { id, init } of declarators) {
    if (id.type === 'Identifier') scope.values.set(id.name, dataOf(init, scope.values));
    for (const name of namesInTree(id)) {
      scope.bindings.set(name, { kind: 'code' });
      scope.definitions.set(name, definition);
    }
  }
}

/** The component of the first generator for which `nameIn` finds one. */
export function themeBinding(
  { notations }: PageContext,
  nameIn: (components: Components) => string | undefined,
): Binding | undefined {
  const sets = notations.map(({ components }) => components);
  for (const components of sets.toSorted((a, b) => Number(a?.isFallback ?? 0) - Number(b?.isFallback ?? 0))) {
    const name = components && nameIn(components);
    if (components && name) return { kind: 'theme', name, components };
  }
  return undefined;
}

/** Binds a name that the site registers for all of its pages. */
export function bindRegistered(name: string, scope: Scope, context: PageContext): Binding | undefined {
  const file = context.notations.map((notation) => notation.registeredIn?.(name, context)).find(Boolean);
  if (!file) return undefined;
  const from = JSON.stringify(fileSource(file, '', context).specifier);
  const code = `import registered$${name} from ${from};\nexport const ${name} = registered$${name}.${name};`;
  scope.definitions.set(name, { code, file, engine: 'react' });
  return scope.bindings.set(name, { kind: 'code' }).get(name);
}

function readImport({ source, specifiers }: ImportDeclaration, at: Location, scope: Scope, context: PageContext): void {
  const written = String(source.value);
  const { specifier: path, lack, remedy, ...origin } = findSource(written, at.file, context);
  const { file } = origin;
  const from = JSON.stringify(path);
  const missing = (what: string, why: string): Binding => {
    context.report(
      'unsupported',
      at,
      `"${what}" cannot be imported, so the page lacks it. ${why}`,
      remedy ?? `import "${what}"`,
    );
    return { kind: 'missing', at };
  };
  if (specifiers.length === 0) {
    if (lack ?? !context.request.runsCode) missing(written, lack ?? CODE_IS_OFF);
    else scope.effects.push({ ...origin, code: `import ${from};` });
  }
  for (const specifier of specifiers) {
    const local = specifier.local.name;
    const isWhole = specifier.type === 'ImportNamespaceSpecifier';
    const imported =
      specifier.type === 'ImportSpecifier' && specifier.imported.type === 'Identifier'
        ? specifier.imported.name
        : 'default';
    const themed = themeBinding(context, (components) => components.importedFrom(written, imported, context));
    if (file && path.endsWith('?raw')) scope.values.set(local, context.files.text(file));
    const bind = (binding: Binding): void => void scope.bindings.set(local, binding);
    scope.definitions.delete(local);
    if (file && isPage(file) && !path.includes('?') && imported === 'default') bind({ kind: 'partial', file });
    else if (written === STARLIGHT_COMPONENTS && !themed && !isWhole && !STARLIGHT.test(imported))
      bind(missing(imported, 'Starlight has no such component.'));
    else {
      bind(themed ?? (lack ? missing(written, lack) : { kind: 'code', file }));
      const code = `import ${isWhole ? `* as ${local}` : `{ ${imported} as ${local} }`} from ${from};`;
      if (!lack) scope.definitions.set(local, { ...origin, code });
    }
  }
}
