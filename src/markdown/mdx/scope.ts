import type { Location } from '../../report/problem.ts';
import type { Node } from 'estree';
import type { Components } from './hooks.ts';

/** What a name in an MDX page stands for. */
export type Binding =
  | { kind: 'code'; /** The file, if it is one of the repository's. */ file?: string }
  | { kind: 'partial'; file: string }
  /** A generator's component, by its own name. */
  | { kind: 'theme'; name: string; components: Components }
  | { kind: 'missing'; /** Its import, which is reported. */ at: Location };

/** What renders a piece of JSX: Astro itself, as part of the page, or React, as an island. */
export type Engine = 'astro' | 'react';

/** One import or declaration. */
export interface Definition {
  code: string;
  /** The names that a declaration mentions. An import has none. */
  names?: string[];
  /** The repository's file that it imports. */
  file?: string;
  /** The only engine that can run it. */
  engine?: Engine;
  /** It is Starlight's, and none of the project's code. */
  isBuiltIn?: boolean;
}

export interface Scope {
  bindings: Map<string, Binding>;
  /** The names whose values are plain data. */
  values: Map<string, unknown>;
  /** The code that gives each name, where it can be had. */
  definitions: Map<string, Definition>;
  /** The statements that give no name, such as the import of a stylesheet. */
  effects: Definition[];
}

/** The words of some code that may be variables. */
export function namesIn(code: string): string[] {
  return code.match(/(?<![\w$'"]|(?<!\.\.)\.)[A-Za-z_$][\w$]*/g) ?? [];
}

/** The same for a statement that has been parsed, whose texts and properties are then not mistaken for any. */
export function namesInTree(statement: Node): string[] {
  const names = new Set<string>();
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    const node = value as Record<string, unknown>;
    if (/^(JSX)?Identifier$/.test(String(node.type))) names.add(String(node.name));
    const labels = node.computed ? [] : ['key', 'property', ...(node.type === 'JSXAttribute' ? ['name'] : [])];
    for (const [key, child] of Object.entries(node)) if (!labels.includes(key) && key !== 'loc') visit(child);
  };
  visit(statement);
  return [...names];
}

/** The names of the page that `names` lead to, directly or through its declarations. */
function reachedFrom(names: string[], { bindings, definitions }: Scope): string[] {
  const reached = new Set(names);
  for (const name of reached) for (const next of definitions.get(name)?.names ?? []) reached.add(next);
  return [...reached].filter((name) => bindings.has(name));
}

export function definitionsFor(names: string[], scope: Scope): Definition[] {
  return [...new Set(reachedFrom(names, scope).flatMap((name) => scope.definitions.get(name) ?? []))];
}

/** Whether the names lead to one that there is no code for. */
export function usesMissing(names: string[], scope: Scope): boolean {
  return reachedFrom(names, scope).some((name) => !scope.definitions.has(name));
}
