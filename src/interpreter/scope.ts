import type { Node } from '@babel/types';
import type { Location } from '../report/problem.ts';
import { dependingOn, unknown, type Value } from './values.ts';
import type { Work } from './work.ts';

/** One file that is being read. */
export interface Script {
  file: string;
  work: Work;
  evaluate(node: Node, scope: Scope): Value;
  /** All that `import()` would give. */
  importAll(specifier: string, at: Location): Value;
  /** Whether a package's function of this name returns the configuration that it is given. */
  isWrapper(name: string): boolean;
}

/** An import is a function, so that a file is read only if something of it is used. */
type Binding = Value | ((at: Location) => Value);

/** The names of a block or function. */
export class Scope {
  readonly script: Script;
  readonly work: Work;
  readonly #parent: Scope | undefined;
  readonly #bindings = new Map<string, Binding>();

  constructor(script: Script, parent?: Scope) {
    this.script = script;
    this.work = script.work;
    this.#parent = parent;
  }

  child(): Scope {
    return new Scope(this.script, this);
  }

  at(node: Node): Location {
    return { file: this.script.file, line: node.loc?.start.line ?? 1 };
  }

  evaluate(node: Node): Value {
    return this.script.evaluate(node, this);
  }

  declare(name: string, binding: Binding): void {
    this.#bindings.set(name, binding);
  }

  lookUp(name: string, at: Location): Value {
    if (!this.#bindings.has(name))
      return this.#parent ? this.#parent.lookUp(name, at) : unknown(at, `it uses "${name}"`);
    const binding = this.#bindings.get(name);
    return typeof binding === 'function' ? binding(at) : binding;
  }

  assign(name: string, value: Value): void {
    if (this.#parent && !this.#bindings.has(name)) this.#parent.assign(name, value);
    else this.#bindings.set(name, this.work.doubt ? dependingOn(this.work.doubt) : value);
  }
}
