import { applyFilter, COMPARISONS, GLOBALS, passes } from './built-ins.ts';
import { TEST_AS_FILTER, type Call, type Expression, type Name } from './expressions.ts';
import { interpolate, methodOf } from './methods.ts';
import {
  defined,
  entryOf,
  Float,
  isTrue,
  itemOf,
  TemplateError,
  toDict,
  toList,
  toNumber,
  toText,
  Uncertain,
  Undefined,
  type Callable,
  type Named,
  type Value,
} from './values.ts';

export interface Scope {
  names: Map<string, Value>;
  outer?: Scope;
}

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.floor(a / b),
  '%': (a, b) => ((a % b) + b) % b,
  '**': (a, b) => a ** b,
};

function operate(sign: string, a: Value, b: Value): Value {
  const comparison = entryOf(COMPARISONS, sign);
  if (comparison) return comparison(a, b);
  if (sign === '~' || (sign === '+' && typeof a === 'string' && typeof b === 'string')) return toText(a) + toText(b);
  if (sign === '+' && Array.isArray(a) && Array.isArray(b)) return [...a, ...b];
  if (sign === '%' && typeof a === 'string') return interpolate(a, b);
  if (sign === '*' && typeof a === 'string') return a.repeat(Math.max(0, toNumber(b)));
  if (sign === '*' && typeof b === 'string') return b.repeat(Math.max(0, toNumber(a)));
  const result = entryOf(ARITHMETIC, sign)?.(toNumber(a), toNumber(b)) ?? NaN;
  if (!Number.isFinite(result)) throw new TemplateError(`its "${sign}" gives no number`);
  return sign === '/' || a instanceof Float || b instanceof Float || !Number.isInteger(result)
    ? new Float(result)
    : result;
}

function slice(owner: Value, [start, stop, step = 1]: (number | undefined)[]): Value {
  const items = toList(defined(owner));
  const mirrored = (index?: number): number | undefined => (index === undefined ? undefined : -1 - index);
  const range = step > 0 ? items.slice(start, stop) : items.toReversed().slice(mirrored(start), mirrored(stop));
  const picked = range.filter((_, index) => index % step === 0);
  return typeof owner === 'string' ? picked.map(toText).join('') : picked;
}

/** Evaluates expressions, and keeps what is uncertain from deciding anything. */
export class Evaluator {
  /** The last uncertain value that was used. */
  doubt: Uncertain | undefined;
  /** Whether a condition is being evaluated. */
  isDeciding = false;
  readonly #variable: (name: string) => Value;
  /** Whether a name with no value has attributes, which have none either. */
  readonly #isLax: boolean;

  constructor(variable: (name: string) => Value, isLax: boolean) {
    this.#isLax = isLax;
    this.#variable = variable;
  }

  evaluate(node: Expression, scope: Scope): Value {
    const value = this.#compute(node, scope);
    if (!(value instanceof Uncertain)) return value;
    if (this.isDeciding || value.fallback === undefined) throw new TemplateError(value.why);
    this.doubt = value;
    return value.fallback;
  }

  /** A value on which it depends what is shown. */
  decide(node: Expression, scope: Scope): Value {
    const outer = this.isDeciding;
    this.isDeciding = true;
    try {
      return this.evaluate(node, scope);
    } finally {
      this.isDeciding = outer;
    }
  }

  /** A value that gets a name. It stays uncertain if anything that it was made from is. */
  keep(make: () => Value): Value {
    const outer = this.doubt;
    this.doubt = undefined;
    try {
      const value = make();
      const doubt = this.doubt as Uncertain | undefined;
      return doubt ? new Uncertain(doubt.why, value) : value;
    } finally {
      this.doubt ??= outer;
    }
  }

  call({ callee, args }: Call, scope: Scope, more: Named = {}): Value {
    const isMember = callee.type === 'MemberExpression' && !callee.computed && callee.property.type === 'Identifier';
    const owner = isMember ? defined(this.evaluate(callee.object, scope)) : null;
    const name = isMember ? (callee.property as Name).value : '';
    const target = isMember ? (methodOf(owner, name) ?? itemOf(owner, name)) : this.evaluate(callee, scope);
    if (typeof target !== 'function')
      throw new TemplateError(
        isMember ? `the method "${name}" is not supported` : `${toText(defined(target))} is not a macro`,
      );
    const [positional, named] = this.#argumentsOf(args, scope);
    return target(positional, { ...named, ...more });
  }

  #argumentsOf(args: Expression[], scope: Scope): Parameters<Callable> {
    const positional: Value[] = [];
    const named = new Map<string, Value>();
    const valueOf = (node: Expression): Value => this.keep(() => this.evaluate(node, scope));
    for (const node of args) {
      if (node.type === 'KeywordArgumentExpression') named.set(node.key.value, valueOf(node.value));
      else if (node.type === 'SpreadExpression') positional.push(...toList(valueOf(node.argument)));
      else if (node.type !== 'KeywordSpreadExpression') positional.push(valueOf(node));
      else for (const [key, value] of toDict(valueOf(node.argument))) named.set(toText(key), value);
    }
    return [positional, Object.fromEntries(named)];
  }

  #lookUp(name: string, scope: Scope | undefined): Value {
    const value = scope ? scope.names.get(name) : entryOf(GLOBALS, name);
    if (value !== undefined) return value;
    return scope ? this.#lookUp(name, scope.outer) : this.#variable(name);
  }

  #filter(operand: Value, filter: Name | Call, scope: Scope): Value {
    const name = filter.type === 'Identifier' ? filter.value : (filter.callee as Name).value;
    const [positional, named] = this.#argumentsOf(filter.type === 'Identifier' ? [] : filter.args, scope);
    const [, not, test] = TEST_AS_FILTER.exec(name) ?? [];
    if (test) return passes(test, [operand, ...positional]) === !not;
    return applyFilter(name, [operand, ...positional], named);
  }

  #compute(node: Expression, scope: Scope): Value {
    const of = (part: Expression): Value => this.evaluate(part, scope);
    const kept = (part: Expression): Value => this.keep(() => of(part));
    switch (node.type) {
      case 'StringLiteral':
      case 'IntegerLiteral':
        return node.value;
      case 'FloatLiteral':
        return new Float(node.value);
      case 'ArrayLiteral':
      case 'TupleLiteral':
        return node.value.map(kept);
      case 'ObjectLiteral':
        return new Map([...node.value].map(([key, value]) => [of(key), kept(value)]));
      case 'Identifier':
        return this.#lookUp(node.value, scope);
      case 'MemberExpression': {
        const { property, computed } = node;
        const owner = of(node.object);
        if (this.#isLax && owner instanceof Undefined) return owner;
        if (property.type !== 'SliceExpression')
          return itemOf(owner, !computed && property.type === 'Identifier' ? property.value : of(property));
        return slice(
          owner,
          [property.start, property.stop, property.step].map((part) => part && toNumber(of(part))),
        );
      }
      case 'CallExpression':
        return this.call(node, scope);
      case 'FilterExpression':
        return this.#filter(of(node.operand), node.filter, scope);
      case 'TestExpression':
        return passes(node.test.value, [of(node.operand)]) !== node.negate;
      case 'UnaryExpression':
        return node.operator.value === 'not'
          ? !isTrue(of(node.argument))
          : operate(node.operator.value, 0, of(node.argument));
      case 'BinaryExpression': {
        const sign = node.operator.value;
        if (sign !== 'and' && sign !== 'or') return operate(sign, of(node.left), of(node.right));
        const left = this.decide(node.left, scope);
        return isTrue(left) === (sign === 'or') ? left : of(node.right);
      }
      case 'SelectExpression':
        return isTrue(this.decide(node.test, scope)) ? of(node.lhs) : '';
      case 'Ternary':
        return of(isTrue(this.decide(node.condition, scope)) ? node.trueExpr : node.falseExpr);
      default:
        throw new TemplateError('its syntax cannot be read');
    }
  }
}
