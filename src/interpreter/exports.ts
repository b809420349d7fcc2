import type { ExportNamedDeclaration, Identifier, ImportDeclaration, Node, StringLiteral } from '@babel/types';
import type { Location } from '../report/problem.ts';
import { getMember, markChanged } from './members.ts';
import type { Scope } from './scope.ts';
import { declare, run } from './statements.ts';
import { cannotFollow, dictionary, is, unknown, type Dictionary, type Value } from './values.ts';

export function hasExports(statements: Node[]): boolean {
  return statements.some(({ type }) => type.startsWith('Export'));
}

/** Follows the statements of a file, and puts what `export` names into `exported`. */
export function runModule(statements: Node[], scope: Scope, exported: Dictionary): void {
  const names = new Map<string, string>();
  const publish = (name: string, local: string): void => {
    names.set(name, local);
    exported.entries.set(name, scope.lookUp(local, exported.at));
  };
  for (const node of statements) {
    const inner = 'declaration' in node && node.declaration ? node.declaration : node;
    if (inner.type === 'FunctionDeclaration') declare(inner, scope);
    else if (node.type === 'ImportDeclaration') declareImports(node, scope);
  }
  for (const node of statements) {
    if (node.type === 'ExportDefaultDeclaration') {
      exported.entries.set('default', scope.evaluate(node.declaration));
      exported.places.set('default', scope.at(node));
    } else if (node.type === 'TSExportAssignment') exported.entries.set('default', scope.evaluate(node.expression));
    else if (node.type === 'ExportAllDeclaration')
      exportAll(scope.script.importAll(node.source.value, scope.at(node)), exported);
    else if (node.type !== 'ExportNamedDeclaration') run(node, scope);
    else if (node.declaration) for (const name of declare(node.declaration, scope)) publish(name, name);
  }
  for (const [name, local] of names) publish(name, local);
  for (const node of statements) if (node.type === 'ExportNamedDeclaration') exportSpecifiers(node, scope, exported);
}

function nameOf(node: Identifier | StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

function importOne(source: string, name: string | undefined, scope: Scope, at: Location): Value {
  const all = scope.script.importAll(source, at);
  if (name === undefined) return all;
  const isMissing = is('dictionary', all) && !all.entries.has(name) && !all.gap;
  return isMissing
    ? unknown(at, `"${source}" does not export "${name}"`)
    : getMember(all, name, { at, work: scope.work });
}

function declareImports({ specifiers, source }: ImportDeclaration, scope: Scope): void {
  for (const specifier of specifiers) {
    let name = specifier.type === 'ImportDefaultSpecifier' ? 'default' : undefined;
    if (specifier.type === 'ImportSpecifier') name = nameOf(specifier.imported);
    scope.declare(specifier.local.name, (at) => importOne(source.value, name, scope, at));
  }
}

function exportSpecifiers(
  { specifiers, source, exportKind }: ExportNamedDeclaration,
  scope: Scope,
  exported: Dictionary,
): void {
  for (const specifier of exportKind === 'type' ? [] : specifiers) {
    const at = scope.at(specifier);
    const local = specifier.type === 'ExportSpecifier' ? nameOf(specifier.local) : undefined;
    exported.entries.set(
      nameOf(specifier.exported),
      source ? importOne(source.value, local, scope, at) : scope.lookUp(local ?? '', at),
    );
  }
}

function exportAll(all: Value, exported: Dictionary): void {
  if (!is('dictionary', all)) return markChanged(exported, cannotFollow(exported.at, [all]));
  for (const [name, value] of all.entries)
    if (name !== 'default' && !exported.entries.has(name)) exported.entries.set(name, value);
  exported.gap ??= all.gap;
}

/** What `import` sees of a CommonJS file's `module.exports`. */
export function asNamespace(value: Value, at: Location): Dictionary {
  const namespace = is('dictionary', value) ? { ...value, entries: new Map(value.entries) } : dictionary(at);
  if (is('unknown', value)) markChanged(namespace, value);
  if (!namespace.entries.has('default')) namespace.entries.set('default', value);
  return namespace;
}
