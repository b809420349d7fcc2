import type { ArrayPattern, MemberExpression, Node, ObjectPattern, OptionalMemberExpression } from '@babel/types';
import { getMember, itemsOf, setMember, spreadInto } from './members.ts';
import type { Scope } from './scope.ts';
import { dependingOn, dictionary, gapIn, list, type CallSite, type Value } from './values.ts';

type Store = (name: string, value: Value) => void;

export function siteOf(node: Node, scope: Scope): CallSite {
  return { at: scope.at(node), work: scope.work };
}

export function keyOf({ key, computed }: { key: Node; computed?: boolean | null }, scope: Scope): Value {
  return !computed && key.type === 'Identifier' ? key.name : scope.evaluate(key);
}

export function propertyOf({ property, computed }: MemberExpression | OptionalMemberExpression, scope: Scope): Value {
  return keyOf({ key: property, computed }, scope);
}

/** Gives new names to a value or its parts, and returns them. */
export function declarePattern(pattern: Node, value: Value, scope: Scope): string[] {
  const names: string[] = [];
  bind(pattern, value, scope, (name, part) => {
    scope.declare(name, part);
    names.push(name);
  });
  return names;
}

export function assignPattern(pattern: Node, value: Value, scope: Scope): void {
  bind(pattern, value, scope, (name, part) => scope.assign(name, part));
}

export function declareParameters(parameters: Node[], args: Value[], scope: Scope): void {
  bindItems(parameters, args, scope, (name, part) => scope.declare(name, part));
}

function bind(pattern: Node, value: Value, scope: Scope, store: Store): void {
  const take = (): void => {
    switch (pattern.type) {
      case 'Identifier':
        return store(pattern.name, value);
      case 'AssignmentPattern':
        return bind(pattern.left, value === undefined ? scope.evaluate(pattern.right) : value, scope, store);
      case 'ArrayPattern':
        return bindItems(pattern.elements, itemsOf(value, siteOf(pattern, scope)), scope, store);
      case 'ObjectPattern':
        return bindEntries(pattern, value, scope, store);
      case 'MemberExpression':
        return setMember(scope.evaluate(pattern.object), propertyOf(pattern, scope), value, siteOf(pattern, scope));
      case 'TSAsExpression':
      case 'TSNonNullExpression':
        return bind(pattern.expression, value, scope, store);
    }
  };
  scope.work.step(take, () => undefined);
}

function bindItems(patterns: (Node | ArrayPattern['elements'][0])[], items: Value[], scope: Scope, store: Store): void {
  for (const [index, pattern] of patterns.entries()) {
    if (!pattern) continue;
    const gap = gapIn(items.slice(0, index + 1));
    if (gap) bind(pattern.type === 'RestElement' ? pattern.argument : pattern, dependingOn(gap), scope, store);
    else if (pattern.type !== 'RestElement') bind(pattern, items[index], scope, store);
    else bind(pattern.argument, list(scope.at(pattern), items.slice(index)), scope, store);
  }
}

function bindEntries(pattern: ObjectPattern, value: Value, scope: Scope, store: Store): void {
  const site = siteOf(pattern, scope);
  const taken: Value[] = [];
  for (const property of pattern.properties) {
    if (property.type === 'RestElement') {
      const rest = dictionary(site.at);
      spreadInto(rest, value, site);
      for (const key of taken) rest.entries.delete(String(key));
      bind(property.argument, rest, scope, store);
    } else {
      taken.push(keyOf(property, scope));
      bind(property.value, getMember(value, taken.at(-1), site), scope, store);
    }
  }
}
