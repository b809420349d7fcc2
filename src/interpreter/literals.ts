import type { Node, ObjectExpression, TemplateLiteral, TSEnumDeclaration } from '@babel/types';
import type { Location } from '../report/problem.ts';
import { itemsOf, markChanged, spreadInto } from './members.ts';
import { binary, joinTexts } from './operators.ts';
import { keyOf, siteOf } from './patterns.ts';
import type { Scope } from './scope.ts';
import { cannotFollow, dictionary, is, isPrimitive, list, type Dictionary, type List, type Value } from './values.ts';

/** The items of an array, or the arguments of a call. */
export function readList(owner: Node, elements: (Node | null)[], scope: Scope): List {
  const places = new Map<string, Location>();
  const items = elements.flatMap((element): Value[] => {
    if (!element) return [undefined];
    const value = scope.evaluate(element.type === 'SpreadElement' ? element.argument : element);
    if (element.type !== 'SpreadElement') {
      if (typeof value === 'string') places.set(value, scope.at(element));
      return [value];
    }
    if (is('list', value) && scope.work.affordsItems(value.places.size))
      for (const [text, place] of value.places) places.set(text, place);
    return itemsOf(value, siteOf(element, scope));
  });
  return list(scope.at(owner), items, places);
}

export function readObject(node: ObjectExpression, scope: Scope): Dictionary {
  const result = dictionary(scope.at(node));
  for (const property of node.properties) {
    const site = siteOf(property, scope);
    if (property.type === 'SpreadElement') {
      spreadInto(result, scope.evaluate(property.argument), site);
      continue;
    }
    const key = keyOf(property, scope);
    if (isPrimitive(key)) {
      result.entries.set(String(key), scope.evaluate(property.type === 'ObjectProperty' ? property.value : property));
      result.places.set(String(key), site.at);
    } else markChanged(result, cannotFollow(site.at, [key]));
  }
  return result;
}

export function readTemplate(node: TemplateLiteral, scope: Scope): Value {
  const parts = node.quasis.flatMap(({ value }, index) => {
    const expression = node.expressions[index];
    return [value.cooked ?? '', expression ? scope.evaluate(expression) : ''];
  });
  return joinTexts(parts, '', siteOf(node, scope));
}

export function readEnum(node: TSEnumDeclaration, scope: Scope): Dictionary {
  const result = dictionary(scope.at(node));
  let last: Value = -1;
  for (const { id, initializer } of node.body.members) {
    last = initializer ? scope.evaluate(initializer) : binary('+', last, 1, siteOf(node, scope));
    result.entries.set(id.type === 'Identifier' ? id.name : id.value, last);
  }
  return result;
}
