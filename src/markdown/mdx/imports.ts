import type { ImportDeclaration } from 'estree';
import type { Root } from 'mdast';
import type { Location } from '../../report/problem.ts';
import { isPage } from '../../text/file-types.ts';
import type { PageContext } from '../context.ts';
import type { Components } from './hooks.ts';
import { walk } from '../traversal/walk.ts';
import { pathAliases } from './path-aliases.ts';
import { dataOf } from './values.ts';
import { importCandidates, stagedPath } from './import-paths.ts';

/** What a name in an MDX page stands for. */
export type Binding =
  | { kind: 'native'; /** The file, if it is one of the repository's. */ file?: string }
  | { kind: 'partial'; file: string }
  /** A generator's component, by its own name. */
  | { kind: 'theme'; name: string; components: Components }
  | { kind: 'missing' };

export interface Scope {
  bindings: Map<string, Binding>;
  /** The names whose values are plain data. */
  values: Map<string, unknown>;
  /** The imports and exports that Astro is given. */
  statements: string[];
  /** The repository's files that they import. */
  files: string[];
}

const STARLIGHT = /^(Aside|Badge|Card|CardGrid|Code|FileTree|Icon|LinkButton|LinkCard|Steps|TabItem|Tabs)$/;
const BUILT_IN = /^(astro:(assets|components|content|i18n)|@astrojs\/starlight\/components\/\w+\.astro)$/;
const RENDERABLE = /\.(astro|[cm]?[jt]s|json|css|svg|png|jpe?g|gif|webp|avif)$|\?(raw|url)$/i;

/** Moves the imports and exports of a tree into a scope. An import of something that we lack is reported, and left out. */
export function takeScope(tree: Root, scope: Scope, context: PageContext): void {
  walk(tree, 'mdxjsEsm', (node, index, parent) => {
    const offset = node.position?.start.offset ?? 0;
    for (const statement of node.data?.estree?.body ?? []) {
      const [start = 0, end = 0] = statement.range ?? [];
      const before = node.value.slice(0, start - offset);
      if (statement.type === 'ImportDeclaration')
        readImport(statement, context.locate(node, before.split('\n').length - 1), scope, context);
      else {
        const source = node.value.slice(start - offset, end - offset);
        scope.statements.push(source);
        const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
        for (const { id, init } of declaration?.type === 'VariableDeclaration' ? declaration.declarations : [])
          if (id.type === 'Identifier') scope.values.set(id.name, dataOf(init, scope.values));
        const name = /^export\s+(?:async\s+)?(?:const|let|var|function|class)\s+([\w$]+)/.exec(source)?.[1];
        if (name) scope.bindings.set(name, { kind: 'native' });
      }
    }
    parent.children.splice(index, 1);
    return index;
  });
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

function readImport({ source, specifiers }: ImportDeclaration, at: Location, scope: Scope, context: PageContext): void {
  const written = String(source.value).replace(/^!*raw-loader!(.*)/, '$1?raw');
  const aliases = context.notations.flatMap((notation) =>
    Object.entries(notation.importAliases?.(context.request.docs, context) ?? {}),
  );
  if (!written.startsWith('.')) aliases.push(...pathAliases(at.file, context.files));
  const file = importCandidates(at.file, written, Object.fromEntries(aliases)).find((candidate) =>
    context.files.has(candidate),
  );
  const query = /\?\w+$/.exec(written)?.[0] ?? '';
  // The page is staged three folders below the project's root.
  const from = JSON.stringify(file ? `/${stagedPath(file)}${query}` : written);
  const isStarlight = written === '@astrojs/starlight/components';
  const isPackage =
    BUILT_IN.test(written) ||
    context.request.packages.some((name) => written === name || written.startsWith(`${name}/`));
  const isAvailable = file ? RENDERABLE.test(file + query) : isStarlight || isPackage;
  if (file && isAvailable) scope.files.push(file);
  if (isAvailable && specifiers.length === 0) scope.statements.push(`import ${from};`);

  const missing = (what: string): Binding => {
    context.report(
      'unsupported',
      at,
      `${what} cannot be imported here. The page is published without it.`,
      `import ${what}`,
    );
    return { kind: 'missing' };
  };
  if (!isAvailable && specifiers.length === 0) missing(`"${written}"`);
  for (const specifier of specifiers) {
    const local = specifier.local.name;
    const imported =
      specifier.type === 'ImportSpecifier' && specifier.imported.type === 'Identifier'
        ? specifier.imported.name
        : 'default';
    const themed = themeBinding(context, (components) => components.importedFrom(written, imported, context));
    if (file && query === '?raw') scope.values.set(local, context.files.text(file));
    const bind = (binding: Binding): void => void scope.bindings.set(local, binding);
    if (file && isPage(file) && !query && imported === 'default') bind({ kind: 'partial', file });
    else if (themed) bind(themed);
    else if (!isAvailable) bind(missing(`"${written}"`));
    else if (isStarlight && specifier.type !== 'ImportNamespaceSpecifier' && !STARLIGHT.test(imported))
      bind(missing(`"${imported}"`));
    else {
      bind({ kind: 'native', file });
      scope.statements.push(
        `import ${specifier.type === 'ImportNamespaceSpecifier' ? `* as ${local}` : `{ ${imported} as ${local} }`} from ${from};`,
      );
    }
  }
}
