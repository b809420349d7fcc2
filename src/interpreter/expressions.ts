import type { AssignmentExpression, ConditionalExpression, Node, UnaryExpression } from '@babel/types';
import { readCall, readFunction } from './calls.ts';
import { readEnum, readList, readObject, readTemplate } from './literals.ts';
import { getMember, markChanged, setMember } from './members.ts';
import { binary, logical, unary } from './operators.ts';
import { assignPattern, propertyOf, siteOf } from './patterns.ts';
import type { Scope } from './scope.ts';
import { cannotFollow, dependingOn, is, isNullish, tooMuch, unknown, type Value } from './values.ts';

export function evaluate(node: Node, scope: Scope): Value {
  return scope.work.step(
    () => valueOf(node, scope),
    () => tooMuch(scope.at(node)),
  );
}

function valueOf(node: Node, scope: Scope): Value {
  const site = siteOf(node, scope);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'RegExpLiteral':
      return { kind: 'regex', source: node.pattern, flags: node.flags };
    case 'TemplateLiteral':
      return readTemplate(node, scope);
    case 'ArrayExpression':
      return readList(node, node.elements, scope);
    case 'ObjectExpression':
      return readObject(node, scope);
    case 'TSEnumDeclaration':
      return readEnum(node, scope);
    case 'Identifier':
      return scope.lookUp(node.name, site.at);
    case 'MetaProperty':
      return scope.lookUp(`${node.meta.name}.${node.property.name}`, site.at);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return scope.evaluate(node.expression);
    case 'ExpressionStatement':
      return node.expression.type === 'CallExpression'
        ? readCall(node.expression, scope, false)
        : scope.evaluate(node.expression);
    case 'AwaitExpression':
      return scope.evaluate(node.argument);
    case 'SequenceExpression':
      return node.expressions.map((item) => scope.evaluate(item)).at(-1);
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const owner = scope.evaluate(node.object);
      if (isNullish(owner) && node.type === 'OptionalMemberExpression') return undefined;
      return getMember(owner, propertyOf(node, scope), site);
    }
    case 'UnaryExpression':
      return node.operator === 'delete'
        ? remove(node, scope)
        : unary(node.operator, scope.evaluate(node.argument), site);
    case 'BinaryExpression':
      return binary(node.operator, scope.evaluate(node.left), scope.evaluate(node.right), site);
    case 'LogicalExpression':
      return logical(node.operator, scope.evaluate(node.left), () => scope.evaluate(node.right), site);
    case 'ConditionalExpression':
      return choose(node, scope);
    case 'AssignmentExpression':
      return assign(node, scope);
    case 'UpdateExpression': {
      const before = unary('+', scope.evaluate(node.argument), site);
      const after = binary(node.operator.charAt(0), before, 1, site);
      assignPattern(node.argument, after, scope);
      return node.prefix ? after : before;
    }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
      return readFunction(node, scope);
    case 'CallExpression':
    case 'OptionalCallExpression':
      return readCall(node, scope);
    case 'NewExpression': {
      if (node.callee.type !== 'Identifier') return cannotFollow(site.at);
      const make = scope.lookUp(`new ${node.callee.name}`, site.at);
      return is('function', make) ? make.call(readList(node, node.arguments, scope).items, site) : make;
    }
    case 'ImportExpression': {
      const source = scope.evaluate(node.source);
      return typeof source === 'string' ? scope.script.importAll(source, site.at) : cannotFollow(site.at, [source]);
    }
    case 'JSXElement':
    case 'JSXFragment':
      return unknown(site.at, 'it is JSX');
    default:
      return cannotFollow(site.at);
  }
}

function choose({ test, consequent, alternate }: ConditionalExpression, scope: Scope): Value {
  const value = scope.evaluate(test);
  if (!is('unknown', value)) return scope.evaluate(value ? consequent : alternate);
  scope.work.under(value, () => [scope.evaluate(consequent), scope.evaluate(alternate)]);
  return dependingOn(value);
}

function assign(node: AssignmentExpression, scope: Scope): Value {
  const operator = node.operator.slice(0, -1);
  const site = siteOf(node, scope);
  const right = (): Value => scope.evaluate(node.right);
  let value: Value;
  if (operator === '') value = right();
  else if (['&&', '||', '??'].includes(operator)) value = logical(operator, scope.evaluate(node.left), right, site);
  else value = binary(operator, scope.evaluate(node.left), right(), site);
  assignPattern(node.left, value, scope);
  return value;
}

function remove({ argument }: UnaryExpression, scope: Scope): Value {
  const site = siteOf(argument, scope);
  if (argument.type !== 'MemberExpression') return cannotFollow(site.at);
  const owner = scope.evaluate(argument.object);
  const key = propertyOf(argument, scope);
  if (scope.work.doubt || !is('dictionary', owner)) setMember(owner, key, undefined, site);
  else if (typeof key === 'string') owner.entries.delete(key);
  else markChanged(owner, cannotFollow(site.at, [key]));
  return true;
}
