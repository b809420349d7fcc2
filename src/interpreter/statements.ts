import type { IfStatement, Node, SwitchStatement, TryStatement } from '@babel/types';
import { runForEach, runInDoubt, runWhile, type Exit } from './loops.ts';
import { declarePattern } from './patterns.ts';
import type { Scope } from './scope.ts';
import { cannotFollow, is, tooMuch } from './values.ts';

/** Declares what a statement declares, and returns the names. */
export function declare(node: Node, scope: Scope): string[] {
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id, init }) =>
      declarePattern(id, init ? scope.evaluate(init) : undefined, scope),
    );
  const isNamed =
    node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration' || node.type === 'TSEnumDeclaration';
  return isNamed && node.id ? declarePattern(node.id, scope.evaluate(node), scope) : [];
}

export function runBlock(statements: Node[], scope: Scope): Exit {
  for (const node of statements) if (node.type === 'FunctionDeclaration') declare(node, scope);
  let possible: Exit;
  for (const node of statements) {
    // What follows an exit that may have been taken is itself in doubt.
    const exit = possible?.doubt ? runInDoubt(possible.doubt, scope, () => run(node, scope)) : run(node, scope);
    if (exit && !exit.doubt) return exit;
    if (exit && possible?.by !== 'return') possible = exit;
  }
  return possible;
}

export function run(node: Node, scope: Scope): Exit {
  return scope.work.step(
    () => runStatement(node, scope),
    () => ({ by: 'return', value: tooMuch(scope.at(node)) }),
  );
}

function runStatement(node: Node, scope: Scope): Exit {
  switch (node.type) {
    case 'VariableDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return void declare(node, scope);
    case 'ExpressionStatement':
    case 'AssignmentExpression':
      return void scope.evaluate(node);
    case 'BlockStatement':
      return runBlock(node.body, scope.child());
    case 'ReturnStatement':
      return { by: 'return', value: node.argument ? scope.evaluate(node.argument) : undefined };
    case 'ThrowStatement':
      return { by: 'throw', value: cannotFollow(scope.at(node)) };
    case 'BreakStatement':
    case 'ContinueStatement':
      if (node.label) return { by: 'return', value: cannotFollow(scope.at(node)) };
      return { by: node.type === 'BreakStatement' ? 'break' : 'continue' };
    case 'LabeledStatement':
      return runInDoubt(cannotFollow(scope.at(node)), scope, () => run(node.body, scope));
    case 'IfStatement':
      return runIf(node, scope);
    case 'SwitchStatement':
      return runSwitch(node, scope);
    case 'TryStatement':
      return runTry(node, scope);
    case 'ForOfStatement':
    case 'ForInStatement':
      return runForEach(node, scope, run);
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return runWhile(node, scope, run);
    default:
      return undefined;
  }
}

function runIf({ test, consequent, alternate }: IfStatement, scope: Scope): Exit {
  const value = scope.evaluate(test);
  const take = (branch?: Node | null): Exit => (branch ? run(branch, scope) : undefined);
  if (!is('unknown', value)) return take(value ? consequent : alternate);
  return strongest([consequent, alternate].map((branch) => runInDoubt(value, scope, () => take(branch))));
}

function runSwitch({ discriminant, cases }: SwitchStatement, scope: Scope): Exit {
  const value = scope.evaluate(discriminant);
  const tests = cases.map(({ test }) => (test ? scope.evaluate(test) : undefined));
  const doubt = [value, ...tests].find((item) => is('unknown', item));
  let exit: Exit;
  if (doubt) {
    exit = strongest(
      cases.map(({ consequent }) => runInDoubt(doubt, scope, () => runBlock(consequent, scope.child()))),
    );
  } else {
    const match = cases.findIndex(({ test }, index) => test && tests[index] === value);
    const first = match === -1 ? cases.findIndex(({ test }) => !test) : match;
    if (first !== -1)
      exit = runBlock(
        cases.slice(first).flatMap(({ consequent }) => consequent),
        scope.child(),
      );
  }
  return exit?.by === 'break' ? undefined : exit;
}

function runTry({ block, handler, finalizer }: TryStatement, scope: Scope): Exit {
  let exit = run(block, scope);
  if (exit?.by === 'throw' && handler) exit = run(handler.body, scope);
  return (finalizer ? run(finalizer, scope) : undefined) ?? exit;
}

function strongest(exits: Exit[]): Exit {
  return exits.find((exit) => exit?.by === 'return') ?? exits.find(Boolean);
}
