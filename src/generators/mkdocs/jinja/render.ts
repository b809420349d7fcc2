// Runs a template tag by tag, so that one which fails costs only itself.
import { LIMITS } from '../../../report/limits.ts';
import { madeAt, textOf, verbatim, type Piece } from '../templates/traced-text.ts';
import { Evaluator, type Scope } from './evaluate.ts';
import { parseExpression, parseHead, type Expression } from './expressions.ts';
import { isCondition, tagsIn, type Part, type Tag } from './tags.ts';
import {
  defined,
  entryOf,
  isTrue,
  itemOf,
  TemplateError,
  toDict,
  toList,
  toText,
  Uncertain,
  Undefined,
  type Callable,
  type Value,
} from './values.ts';

/** All that a template can reach. */
export interface Host {
  /** What becomes of a name with no value: it stays as written, shows nothing (`lax`: nor do its attributes), or is a fault. */
  onUndefined: 'keep' | 'silent' | 'lax' | 'strict';
  variable(name: string): Value;
  /** The first of these templates that exists. If none does, that is reported unless it is optional. */
  load(names: string[], tag: Tag, isOptional: boolean): Part[];
  /** Is told of a tag that cannot run. What it holds is left out, and one that holds nothing stays as written. */
  fail(tag: Tag, why: string): void;
}

const CONTEXT = /\s+with(out)?\s+context\s*$/;
const NAME_SET = /^(?:set|macro)$/;

const inside = (outer: Scope): Scope => ({ names: new Map(), outer });

export class Renderer {
  readonly #host: Host;
  readonly #evaluator: Evaluator;
  /** The blocks of the templates that extend the running one. */
  readonly #blocks = new Map<string, Tag>();
  #jump: string | undefined;
  #depth = 0;

  constructor(host: Host) {
    this.#host = host;
    this.#evaluator = new Evaluator((name) => host.variable(name), host.onUndefined === 'lax');
  }

  /** `bound` wraps the work of each outermost tag, and gives nothing if it does not run it. */
  render(parts: Part[], scope: Scope, bound = (_: Tag, work: () => Piece[]): Piece[] | undefined => work()): Piece[] {
    const parent = parts.findIndex((part) => !Array.isArray(part) && part.name === 'extends');
    if (parent >= 0)
      for (const tag of parts.flatMap(tagsIn))
        if (tag.name === 'block' && !this.#blocks.has(tag.head)) this.#blocks.set(tag.head, tag);
    const definitions = parts
      .slice(parent + 1)
      .filter((part) => !Array.isArray(part) && /^(set|macro|import|from)$/.test(part.name));
    const shown = parent < 0 ? parts : [...parts.slice(0, parent), ...definitions, ...parts.slice(parent, parent + 1)];
    return shown.flatMap((part) => {
      if (this.#jump) return [];
      if (Array.isArray(part)) return part;
      const result = bound(part, () => this.#attempt(part, scope));
      if (!result) this.#forget(part, scope, 'it depends on a template that takes too much time or memory');
      return result ?? [];
    });
  }

  #attempt(tag: Tag, scope: Scope): Piece[] {
    try {
      if (tag.isUnclosed) throw new TemplateError(`it has no "end${tag.name}"`);
      return this.#run(tag, scope);
    } catch (error) {
      const isOurs = error instanceof TemplateError || error instanceof RangeError || error instanceof URIError;
      if (!isOurs || this.#evaluator.isDeciding) throw error;
      const why = error instanceof TemplateError ? error.message : 'a value in it is out of range';
      this.#host.fail(tag, why);
      this.#evaluator.doubt = new Uncertain(why);
      this.#forget(tag, scope, why);
      const isSilent = isCondition(tag) || tag.isUnclosed !== undefined || /^(set|do|import|from)$/.test(tag.name);
      return isSilent ? [] : verbatim(tag.written);
    }
  }

  /** What a failed tag might have set or changed is not known from here on. */
  #forget(failed: Tag, scope: Scope, why: string): void {
    for (const { name, head } of tagsIn(failed)) {
      const changed = NAME_SET.test(name)
        ? /^[\w\s,]*/.exec(head)?.[0].match(/\w+/g)
        : /^(import|from)$/.test(name) && head.replace(/^.*["']/s, '').match(/\w+/g);
      const mutated = head.match(/(?<![\w.])\w+(?=[\w.]*\.(?:append|extend|update|pop)\()/g) ?? [];
      const isMember = (item: string): boolean =>
        mutated.some((other) => other === item) || head.startsWith(`${item}.`);
      for (const item of [...(changed || []), ...mutated]) {
        let owner = scope;
        while (isMember(item) && !owner.names.has(item) && owner.outer) owner = owner.outer;
        owner.names.set(item, new Uncertain(why));
      }
    }
  }

  #value(source: string, scope: Scope): Value {
    return this.#evaluator.evaluate(parseExpression(source), scope);
  }

  #run(tag: Tag, scope: Scope): Piece[] {
    const { name, head, body, at } = tag;
    switch (name) {
      case 'print':
        return this.#print(tag, scope);
      case 'if':
      case 'elif':
        if (isTrue(this.#evaluator.decide(parseExpression(head), scope))) return this.render(body, scope);
        return tag.otherwise ? this.#run(tag.otherwise, scope) : [];
      case 'else':
      case 'autoescape':
        if (name === 'else' && body.length === 0) break;
        return this.render(body, scope);
      case 'for':
        return this.#loop(tag, scope);
      case 'break':
      case 'continue':
        if (!this.#isInLoop(scope)) break;
        this.#jump = name;
        return [];
      case 'do':
        this.#value(head, scope);
        return [];
      case 'set':
        return this.#set(tag, scope);
      case 'with': {
        const names = new Map(
          [...toDict(this.#value(`dict(${head})`, scope))].map(([key, value]) => [toText(key), value]),
        );
        return this.render(body, { names, outer: scope });
      }
      case 'filter':
        return madeAt(toText(this.#filtered(body, `|${head}`, scope)), at);
      case 'block':
        return this.render((this.#blocks.get(head) ?? tag).body, inside(scope));
      case 'macro': {
        const macro = parseHead('macro', head);
        scope.names.set(macro.name.value, this.#macro(macro.args, body, scope));
        return [];
      }
      case 'call': {
        const { call, callerArgs } = parseHead('call', head);
        return madeAt(
          toText(this.#evaluator.call(call, scope, { caller: this.#macro(callerArgs ?? [], body, scope) })),
          at,
        );
      }
      case 'include':
      case 'extends': {
        const [source = '', ...optional] = head.replace(CONTEXT, '').split(/\s+ignore\s+missing$/);
        return this.#include(source, tag, scope, inside(scope), optional.length > 0);
      }
      case 'import':
      case 'from':
        return this.#import(tag, scope);
    }
    throw new TemplateError(/^(end|el)/.test(name) ? 'it belongs to no open block' : 'Jinja has no such tag');
  }

  #isInLoop(scope: Scope | undefined): boolean {
    return scope !== undefined && (scope.names.has('loop') || this.#isInLoop(scope.outer));
  }

  #print(tag: Tag, scope: Scope): Piece[] {
    const value = this.#value(tag.head, scope);
    if (value instanceof Undefined && this.#host.onUndefined === 'keep') return tag.written;
    const pieces = madeAt(toText(this.#host.onUndefined === 'strict' ? defined(value) : value), tag.at);
    return verbatim(pieces);
  }

  #filtered(body: Part[], filters: string, scope: Scope): Value {
    const text = textOf(this.render(body, inside(scope)));
    return this.#value(`__text${filters}`, { names: new Map([['__text', text]]), outer: scope });
  }

  #set({ head, body, isUnclosed }: Tag, scope: Scope): Piece[] {
    const hasBody = isUnclosed !== undefined;
    const target = hasBody ? head.replace(/\|.*/s, '') : head;
    const { assignee, value } = parseHead('set', target, hasBody);
    const make = (): Value =>
      value ? this.#evaluator.evaluate(value, scope) : this.#filtered(body, head.slice(target.length), scope);
    this.#assign(assignee, this.#evaluator.keep(make), scope);
    return [];
  }

  #assign(target: Expression, value: Value, scope: Scope): void {
    if (target.type === 'Identifier') scope.names.set(target.value, value);
    else if (target.type === 'TupleLiteral')
      target.value.forEach((part, index) => this.#assign(part, itemOf(toList(value), index), scope));
    else if (target.type === 'MemberExpression' && target.property.type === 'Identifier')
      toDict(this.#evaluator.evaluate(target.object, scope)).set(target.property.value, value);
    else throw new TemplateError('its syntax cannot be read');
  }

  #loop({ head, body, otherwise }: Tag, scope: Scope): Piece[] {
    const { loopvar, iterable } = parseHead('for', head);
    const scopeOf = (item: Value): Scope => {
      const own = inside(scope);
      this.#assign(loopvar, item, own);
      return own;
    };
    const [source, test] = iterable.type === 'SelectExpression' ? [iterable.lhs, iterable.test] : [iterable];
    const items = toList(this.#evaluator.decide(source, scope)).filter(
      (item) => !test || isTrue(this.#evaluator.decide(test, scopeOf(item))),
    );
    const { length } = items;
    const results = length === 0 && otherwise ? [this.render(otherwise.body, scope)] : [];
    for (const [index, item] of items.entries()) {
      const cycle: Callable = (values) => itemOf(values, index % values.length);
      const loop = {
        index: index + 1,
        index0: index,
        revindex: length - index,
        revindex0: length - index - 1,
        first: index === 0,
        last: index === length - 1,
        length,
        cycle,
        previtem: itemOf(items, index === 0 ? length : index - 1),
        nextitem: itemOf(items, index + 1),
      };
      const own = scopeOf(item);
      own.names.set('loop', new Map(Object.entries(loop)));
      results.push(this.render(body, own));
      const jump = this.#jump;
      this.#jump = undefined;
      if (jump === 'break') break;
    }
    return results.flat();
  }

  #macro(parameters: Expression[], body: Part[], scope: Scope): Callable {
    return (positional, named) => {
      const own = inside(scope);
      const rest = new Map(Object.entries(named).map(([key, value]): [Value, Value] => [key, value ?? null]));
      own.names.set('varargs', positional.slice(parameters.length)).set('kwargs', rest);
      own.names.set('caller', named.caller ?? new Undefined('caller'));
      for (const [index, parameter] of parameters.entries()) {
        const preset = parameter.type === 'KeywordArgumentExpression' ? parameter : undefined;
        const name = preset?.key.value ?? (parameter.type === 'Identifier' ? parameter.value : '');
        const given = index < positional.length ? positional[index] : entryOf(named, name);
        const fallback = (): Value => (preset ? this.#evaluator.evaluate(preset.value, own) : new Undefined(name));
        own.names.set(name, given === undefined ? this.#evaluator.keep(fallback) : given);
        rest.delete(name);
      }
      return textOf(this.#nested(body, own, LIMITS.nesting));
    };
  }

  #nested(parts: Part[], scope: Scope, most: number): Piece[] {
    if (this.#depth >= most) throw new TemplateError(`it is nested more than ${most} deep`);
    this.#depth++;
    try {
      return this.render(parts, scope);
    } finally {
      this.#depth--;
    }
  }

  #include(source: string, tag: Tag, scope: Scope, own: Scope, isOptional: boolean): Piece[] {
    const names = [defined(this.#evaluator.decide(parseExpression(source), scope))].flat().map(toText);
    return this.#nested(this.#host.load(names, tag, isOptional), own, LIMITS.includeDepth);
  }

  #import(tag: Tag, scope: Scope): Piece[] {
    const pattern = tag.name === 'from' ? /^(.*)\simport\s(.*)$/s : /^(.*)\sas\s+(\w+)$/s;
    const [, source = '', wanted = ''] = pattern.exec(tag.head.replace(CONTEXT, '')) ?? [];
    const own = inside(scope);
    this.#include(source, tag, scope, own, false);
    const module = new Map<Value, Value>(own.names);
    if (tag.name === 'import') scope.names.set(wanted, module);
    else
      for (const [, name = '', alias = name] of wanted.matchAll(/(\w+)(?:\s+as\s+(\w+))?/g))
        scope.names.set(alias, defined(itemOf(module, name)));
    return [];
  }
}
