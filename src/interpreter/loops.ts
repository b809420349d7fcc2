import type {
  DoWhileStatement,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  Node,
  WhileStatement,
} from '@babel/types';
import { itemsOf } from './members.ts';
import { keysOf } from './object-functions.ts';
import { assignPattern, declarePattern, siteOf } from './patterns.ts';
import type { Scope } from './scope.ts';
import { dependingOn, gapIn, is, tooMuch, type Value } from './values.ts';
import type { Cause } from './work.ts';

/** How a statement ended, if not by reaching its end. With `doubt`, it may have reached its end after all. */
export type Exit = { by: 'return' | 'break' | 'continue' | 'throw'; value?: Value; doubt?: Cause } | undefined;

export type Run = (node: Node, scope: Scope) => Exit;

/** Follows code that may not be reached, to learn what it could change. */
export function runInDoubt(doubt: Cause, scope: Scope, take: () => Exit): Exit {
  const exit = scope.work.under(doubt, take);
  // A guard that throws is passed by any build that works.
  return exit && exit.by !== 'throw' ? { by: exit.by, value: dependingOn(doubt), doubt } : undefined;
}

export function runForEach(node: ForOfStatement | ForInStatement, scope: Scope, run: Run): Exit {
  const site = siteOf(node, scope);
  const source = scope.evaluate(node.right);
  const turn = (item: Value): Exit => {
    const inner = scope.child();
    if (node.left.type !== 'VariableDeclaration') assignPattern(node.left, item, inner);
    else for (const { id } of node.left.declarations) declarePattern(id, item, inner);
    return run(node.body, inner);
  };
  for (const item of itemsOf(node.type === 'ForInStatement' ? keysOf(source, site) : source, site)) {
    if (scope.work.isSpent) return leave(tooMuch(site.at), scope, turn);
    const gap = gapIn([item]);
    const exit = gap ? runInDoubt(gap, scope, () => turn(dependingOn(gap))) : turn(item);
    if (!exit || exit.by === 'continue') continue;
    if (exit.by !== 'break') return exit;
    return exit.doubt && leave(exit.doubt, scope, turn);
  }
  return undefined;
}

export function runWhile(node: ForStatement | WhileStatement | DoWhileStatement, outer: Scope, run: Run): Exit {
  const scope = outer.child();
  if (node.type === 'ForStatement' && node.init) run(node.init, scope);
  const turn = (): Exit => {
    const exit = run(node.body, scope);
    if (node.type === 'ForStatement' && node.update && (!exit || exit.by === 'continue')) scope.evaluate(node.update);
    return exit;
  };
  for (let skipsTest = node.type === 'DoWhileStatement'; ; skipsTest = false) {
    if (scope.work.isSpent) return leave(tooMuch(scope.at(node)), scope, turn);
    const test = skipsTest || !node.test || scope.evaluate(node.test);
    if (is('unknown', test)) return leave(test, scope, turn);
    if (!test) return undefined;
    const exit = turn();
    if (!exit || exit.by === 'continue') continue;
    if (exit.by !== 'break') return exit;
    return exit.doubt && leave(exit.doubt, scope, turn);
  }
}

/** One turn in doubt stands for all those that cannot be followed. */
function leave(doubt: Cause, scope: Scope, turn: (item: Value) => Exit): Exit {
  const exit = runInDoubt(doubt, scope, () => turn(dependingOn(doubt)));
  return exit?.by === 'return' ? exit : undefined;
}
