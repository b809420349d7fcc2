import type { CallExpression, Function as FunctionNode, Node, OptionalCallExpression } from '@babel/types';
import { SCRIPT_LIMITS } from '../report/limits.ts';
import { callListMethod } from './list-methods.ts';
import { readList } from './literals.ts';
import { getMember, markChanged } from './members.ts';
import { declareParameters, propertyOf, siteOf } from './patterns.ts';
import type { Scope } from './scope.ts';
import { runBlock } from './statements.ts';
import { callRegexMethod, callTextMethod } from './text-methods.ts';
import {
  anyNumberOf,
  callable,
  cannotFollow,
  dependingOn,
  gapIn,
  is,
  isNullish,
  isPrimitive,
  tooMuch,
  type Callable,
  type CallSite,
  type Unknown,
  type Value,
} from './values.ts';

/** A promise is taken for its value, so `async` changes nothing. */
export function readFunction(node: FunctionNode, scope: Scope): Value {
  if (node.generator || (node.type === 'ObjectMethod' && node.kind !== 'method')) return cannotFollow(scope.at(node));
  let running = 0;
  const self: Callable = callable((args, { at, work }) => {
    if (work.isSpent) return tooMuch(at);
    // Recursion on an unknown condition would never end.
    if (work.doubt && running > 0) return dependingOn(work.doubt);
    const inner = scope.child();
    if (node.type === 'FunctionExpression' && node.id) inner.declare(node.id.name, self);
    running++;
    declareParameters(node.params, args, inner);
    const result =
      node.body.type === 'BlockStatement' ? runBlock(node.body.body, inner)?.value : inner.evaluate(node.body);
    running--;
    return result;
  });
  return self;
}

/** A call whose result is not used is made for what it changes. */
export function readCall(node: CallExpression | OptionalCallExpression, scope: Scope, isResultUsed = true): Value {
  const { callee } = node;
  const site = siteOf(node, scope);
  const isMethod = callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression';
  const owner = scope.evaluate(isMethod ? callee.object : callee);
  const key = isMethod ? propertyOf(callee, scope) : undefined;
  const target = isMethod && !isNullish(owner) ? getMember(owner, key, site) : owner;
  if (isNullish(target) && node.type === 'OptionalCallExpression') return undefined;
  const args = readList(node, node.arguments, scope).items;
  if (is('function', target)) return target.call(args, site);
  const result = typeof key === 'string' ? callMethod(owner, key, args, site) : undefined;
  if (result) return result.value;
  const gap = is('list', owner) ? gapIn(owner.items) : undefined;
  const cause = gap ? dependingOn(gap) : asUnknown(target, site);
  const isWrapper = [cause.origin?.name, nameOf(callee)].some((name) => name && scope.script.isWrapper(name));
  if (cause.origin && isWrapper && !isPrimitive(args[0])) return args[0];
  if (!isResultUsed) for (const value of [owner, ...args]) markChanged(value, cause);
  return callUnknown(cause, args, site);
}

function callMethod(owner: Value, name: string, args: Value[], site: CallSite): { value: Value } | undefined {
  if (name !== 'push' && comparisonsOf(owner, args[0]) > SCRIPT_LIMITS.comparisons) {
    markChanged(owner, tooMuch(site.at));
    return { value: tooMuch(site.at) };
  }
  if (is('list', owner)) return callListMethod(owner, name, args, site);
  if (typeof owner === 'string') return { value: callTextMethod(owner, name, args, site) };
  return is('regex', owner) ? { value: callRegexMethod(owner, name, args, site) } : undefined;
}

/** The most characters that any native method may compare: all of a list's, or one text's at each place in another. */
function comparisonsOf(owner: Value, argument: Value): number {
  const lengthOf = (value: Value): number => {
    if (is('regex', value)) return value.source.length;
    return typeof value === 'string' ? value.length : 1;
  };
  if (!is('list', owner)) return lengthOf(owner) * lengthOf(argument);
  return owner.items.reduce<number>((sum, item) => sum + lengthOf(item), 0) * Math.log2(owner.items.length + 1);
}

function asUnknown(target: Value, { at }: CallSite): Unknown {
  return is('unknown', target) ? target : cannotFollow(at);
}

function callUnknown(target: Unknown, args: Value[], site: CallSite): Unknown {
  // It may call back, as in `files.forEach((file) => items.push(file))`.
  for (const arg of args) if (is('function', arg)) site.work.under(target, () => arg.call([anyNumberOf(target)], site));
  if (!target.origin || target.origin.args) return dependingOn(target);
  return { ...target, at: site.at, origin: { ...target.origin, args } };
}

function nameOf(callee: Node): string | undefined {
  return callee.type === 'Identifier' ? callee.name : undefined;
}
