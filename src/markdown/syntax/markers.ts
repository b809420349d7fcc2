import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import { blankLine } from 'micromark-core-commonmark';
import { factorySpace } from 'micromark-factory-space';
import type { Construct, ConstructRecord, Extension, State, Token } from 'micromark-util-types';
import type { PageContext } from '../context.ts';
import type { Dialect, Marker, Rule } from '../dialects/dialect.ts';
import { consumeUntil, matchAt, matching, type ToNode } from './lookahead.ts';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    indentedBlock: 'indentedBlock';
    indentedHead: 'indentedHead';
    indentedPrefix: 'indentedPrefix';
  }
}

type Find = (offset: number) => { length: number; toNode: ToNode } | undefined;

const LINE_STARTS = '/:!?={<-[i';
const LINE = /.{1,2000}$/my;
const INDENT = 4;

/** The rule for a whole line, if one fits. */
export function findLineRule(
  rules: Rule[],
  line: string,
  following: string,
  context: PageContext,
): Pick<Marker, 'rule' | 'match'> | undefined {
  for (const rule of rules) {
    const match = rule.pattern.exec(line.trimEnd());
    if (match && (rule.accepts?.(match, following, context) ?? true)) return { rule, match };
  }
  return undefined;
}

/** Teaches micromark the dialects' rules. Each match becomes a `marker` node. */
export function markerSyntax(source: string, dialects: Dialect[], context: PageContext): Extension {
  const found = (length: number, marker: Pick<Marker, 'rule' | 'match'>, isComplete: boolean): ReturnType<Find> => ({
    length,
    toNode: (): Marker => ({ type: 'marker', ...marker, isComplete, children: [] }),
  });
  const lineFinder =
    (rules: Rule[], isComplete: boolean): Find =>
    (offset) => {
      const line = matchAt(source, offset, LINE)?.[0] ?? '';
      const marker = findLineRule(rules, line, source.slice(offset + line.length), context);
      return marker && found(line.length, marker, isComplete);
    };
  const spans = dialects.flatMap((dialect) => dialect.spans ?? []);
  const findSpan: Find = (offset) => {
    for (const rule of spans) {
      const match = matchAt(source, offset, rule.pattern);
      if (match && (rule.accepts?.(match, source.slice(offset + match[0].length), context) ?? true))
        return found(match[0].length, { rule, match }, false);
    }
    return undefined;
  };
  const lines = dialects.flatMap((dialect) => dialect.lines ?? []);
  const indented = dialects.flatMap((dialect) => dialect.indented ?? []);
  return {
    flow: lines.length > 0 ? atEach(LINE_STARTS, matching(lineFinder(lines, false))) : {},
    document: indented.length > 0 ? atEach('!?=', indentedBlock(lineFinder(indented, true))) : {},
    text: spans.length > 0 ? atEach('{', matching(findSpan)) : {},
    disable: { null: dialects.some((dialect) => dialect.freeIndentation?.(source)) ? ['codeIndented'] : [] },
  };
}

function atEach(characters: string, construct: Construct): ConstructRecord {
  return Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), construct]));
}

const indent: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    // The last event may be the indentation of the block around this one.
    const before = this.events.length;
    const check: State = (code) => {
      const [, token, context] = this.events.slice(before).at(-1) ?? [];
      return token?.type === 'indentedPrefix' && context?.sliceSerialize(token, true).length === INDENT
        ? ok(code)
        : nok(code);
    };
    return factorySpace(effects, check, 'indentedPrefix', INDENT + 1);
  },
};

/** A container like a list item: it goes on for as long as lines are blank or indented. */
function indentedBlock(find: Find): Construct {
  return {
    tokenize(effects, ok, nok) {
      const { offset } = this.now();
      const head = find(offset);
      if (!head) return nok;
      effects.enter('indentedBlock', { _container: true, toNode: head.toNode });
      effects.enter('indentedHead');
      const done: State = (code) => {
        effects.exit('indentedHead');
        return ok(code);
      };
      return consumeUntil(this, effects, offset + head.length, done, nok);
    },
    continuation: { tokenize: (effects, ok, nok) => effects.check(blankLine, ok, effects.attempt(indent, ok, nok)) },
    exit: (effects) => void effects.exit('indentedBlock'),
  };
}

export const indentedToTree: TreeExtension = {
  enter: {
    indentedBlock(token: Token): void {
      this.enter((token.toNode as ToNode)(''), token);
    },
  },
  exit: {
    indentedBlock(token: Token): void {
      this.exit(token);
    },
  },
};
