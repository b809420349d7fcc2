import {
  cannotFollow,
  dependingOn,
  is,
  isNullish,
  isPrimitive,
  tooMuch,
  type CallSite,
  type Primitive,
  type Value,
} from './values.ts';

/** On primitives, JavaScript's own operators convert as the script's would, and can run nothing. */
const BINARY = new Map<string, (a: number, b: number) => Primitive>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
  ['==', (a, b) => isLooselyEqual(a, b)],
  ['!=', (a, b) => !isLooselyEqual(a, b)],
]);

function isLooselyEqual(a: Primitive, b: Primitive): boolean {
  if (isNullish(a) || isNullish(b)) return isNullish(a) && isNullish(b);
  return typeof a === typeof b ? a === b : Number(a) === Number(b);
}

export function binary(operator: string, left: Value, right: Value, { at, work }: CallSite): Value {
  if (is('unknown', left) || is('unknown', right)) return cannotFollow(at, [left, right]);
  const length = [left, right].reduce<number>((sum, side) => sum + (typeof side === 'string' ? side.length : 0), 0);
  if (!work.affordsText(length)) return tooMuch(at);
  if (operator === '===' || operator === '!==') return (left === right) === (operator === '===');
  if (operator === 'in' && isPrimitive(left) && is('dictionary', right))
    return right.entries.has(String(left)) || (right.gap ?? false);
  const apply = BINARY.get(operator);
  if (apply && isPrimitive(left) && isPrimitive(right)) return apply(left as number, right as number);
  const comparesWithNull = /^[=!]=$/.test(operator) && [left, right].some(isNullish);
  return comparesWithNull ? operator === '!=' : cannotFollow(at);
}

export function unary(operator: string, value: Value, { at }: CallSite): Value {
  if (operator === 'void') return undefined;
  if (is('unknown', value)) return dependingOn(value);
  if (operator === '!') return !value;
  if (operator === 'typeof') return is('function', value) ? 'function' : typeof value;
  if (!isPrimitive(value) || !['+', '-'].includes(operator)) return cannotFollow(at);
  return operator === '-' ? -Number(value) : Number(value);
}

/** `&&`, `||` and `??`, which look at their right side only if they must. */
export function logical(operator: string, left: Value, right: () => Value, { work }: CallSite): Value {
  if (is('unknown', left)) {
    work.under(left, right);
    return dependingOn(left);
  }
  if (operator === '??') return left ?? right();
  return Boolean(left) === (operator === '&&') ? right() : left;
}

export function joinTexts(parts: Value[], separator: string, { at, work }: CallSite): Value {
  if (!parts.every(isPrimitive)) return cannotFollow(at, parts);
  const texts = parts.map(String);
  const length = texts.reduce((sum, text) => sum + text.length + separator.length, 0);
  return work.affordsText(length) ? texts.join(separator) : tooMuch(at);
}
