// Reads what stands inside one tag. The library only parses: its interpreter is for chat prompts, and differs from Python.
import { parse, tokenize } from '@huggingface/jinja';
import { TemplateError } from './values.ts';

export interface Name {
  type: 'Identifier';
  value: string;
}

export interface Call {
  type: 'CallExpression';
  callee: Expression;
  args: Expression[];
}

export type Expression =
  | Name
  | Call
  | { type: 'StringLiteral'; value: string }
  | { type: 'IntegerLiteral' | 'FloatLiteral'; value: number }
  | { type: 'ArrayLiteral' | 'TupleLiteral'; value: Expression[] }
  | { type: 'ObjectLiteral'; value: Map<Expression, Expression> }
  | { type: 'MemberExpression'; object: Expression; property: Expression; computed: boolean }
  | { type: 'SliceExpression'; start?: Expression; stop?: Expression; step?: Expression }
  | { type: 'BinaryExpression'; operator: { value: string }; left: Expression; right: Expression }
  | { type: 'UnaryExpression'; operator: { value: string }; argument: Expression }
  | { type: 'FilterExpression'; operand: Expression; filter: Name | Call }
  | { type: 'TestExpression'; operand: Expression; negate: boolean; test: Name }
  | { type: 'SelectExpression'; lhs: Expression; test: Expression }
  | { type: 'Ternary'; condition: Expression; trueExpr: Expression; falseExpr: Expression }
  | { type: 'KeywordArgumentExpression'; key: Name; value: Expression }
  | { type: 'SpreadExpression' | 'KeywordSpreadExpression'; argument: Expression };

/** What the opening tag of each statement holds. */
interface Heads {
  for: { loopvar: Expression; iterable: Expression };
  set: { assignee: Expression; value: Expression | null };
  macro: { name: Name; args: Expression[] };
  call: { call: Call; callerArgs: Expression[] | null };
}

export const STRING = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'`;

/** The parser knows no test with an argument, so `x is not eq 3` becomes the filter `x | isnot__eq(3)`. */
const TEST_WITH_ARGUMENT = new RegExp(
  String.raw`${STRING}|\bis\s+(not\s+)?(?!not\b)(\w+)(?:\s*\(|\s+(\d+|${STRING}))`,
  'g',
);
export const TEST_AS_FILTER = /^is(not)?__(\w+)$/;

/** Nor does it know `1_000`. */
const GROUPED_DIGITS = new RegExp(String.raw`${STRING}|\b(\d+(?:_\d+)+)\b`, 'g');

const parsed = new Map<string, unknown>();
const MOST_REMEMBERED = 5000;

function parseTag(source: string): unknown {
  if (parsed.has(source)) return parsed.get(source);
  const plain = source.replace(GROUPED_DIGITS, (found, digits?: string) => digits?.replaceAll('_', '') ?? found);
  const readable = plain.replace(TEST_WITH_ARGUMENT, (found, not?: string, name?: string, bare?: string) =>
    name ? `| is${not ? 'not' : ''}__${name}(${bare ? `${bare})` : ''}` : found,
  );
  try {
    const [statement] = parse(tokenize(readable)).body;
    if (parsed.size >= MOST_REMEMBERED) parsed.clear();
    parsed.set(source, statement);
    return statement;
  } catch (cause) {
    throw new TemplateError('its syntax cannot be read', { cause });
  }
}

export function parseExpression(source: string): Expression {
  return parseTag(`{{ (${source}) }}`) as Expression;
}

export function parseHead<Tag extends keyof Heads>(tag: Tag, head: string, hasBody = true): Heads[Tag] {
  return parseTag(`{% ${tag} ${head} %}${hasBody ? `{% end${tag} %}` : ''}`) as Heads[Tag];
}
