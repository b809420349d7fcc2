// What the MDX that we write calls, so that a component that fails costs only itself.
import { isVNode, jsx } from 'astro/jsx-runtime';
import { createComponent, renderJSX, renderTemplate, unescapeHTML } from 'astro/runtime/server/index.js';
import { reasonOf } from '../islands/failures.ts';
import { ALL, failureNote, type FailedUse, type NativeCode, type Use } from './contract.ts';
import { begin } from './progress.ts';

type Result = Parameters<typeof renderJSX>[0];
type Props = Record<string, unknown>;
type Off = NativeCode['off'];

/** `around` is the index of the use that it is in. `make` is given the children, and `standIn` precedes them if it fails. */
type Guard = (
  use: Use & { index: number; around?: number },
  make: (children: unknown) => unknown,
  children?: () => unknown[],
  standIn?: unknown,
) => unknown;

/** Stands for what is off, or could not be loaded. */
class Unavailable extends Error {
  readonly reason: string | null;

  constructor(reason: string | null) {
    super(reason ?? '');
    this.reason = reason;
  }
}

function whyFailed(error: unknown): string | null {
  if (error instanceof Unavailable) return error.reason;
  const isForeign = error instanceof Error && error.name === 'NoMatchingRenderer';
  return isForeign ? 'it is, or holds, something that is no Astro component' : reasonOf(error);
}

function start(off: Off, use: string, component: string): () => void {
  const name = [use, component, ALL].find((item) => Object.hasOwn(off, item));
  if (name !== undefined) throw new Unavailable(off[name] ?? null);
  return begin({ use, component });
}

/** One export of a module, or all of them. If it cannot be had, the result throws when it is used. */
export async function load(off: Off, from: string, read: () => Promise<Props>, name?: string): Promise<unknown> {
  let end;
  try {
    end = start(off, from, from);
    const module = await read();
    if (name === undefined) return module;
    if (module[name] === undefined) throw new Unavailable(`its module does not export "${name}"`);
    return module[name];
  } catch (error) {
    const fail = (): never => {
      throw error;
    };
    return new Proxy(() => {}, { apply: fail, get: (_, key) => (key === 'then' ? undefined : fail()) });
  } finally {
    end?.();
  }
}

function componentOf(render: (result: Result, props: Props) => Promise<unknown>): unknown {
  return createComponent(
    (async (result: Result, props: Props) => renderTemplate`${await render(result, props)}`) as never,
  );
}

/** Astro takes a function that throws for one of a framework that it lacks, and says only that. */
async function renderElement(result: Result, value: unknown): Promise<unknown> {
  try {
    return await renderJSX(result, value);
  } catch (error) {
    const { type, props } = Object(value) as { type?: unknown; props?: Props };
    if (typeof type === 'function' && !('isAstroComponentFactory' in type)) await type(props);
    throw error;
  }
}

/** The content of a page, followed by a note of what failed in it. */
export function page(off: Off, content: (guard: Guard) => unknown[]): unknown {
  const failures = new Map<number, FailedUse>();
  /** Neighbours are rendered in turn, so that the innermost use that has begun is the one that is running. */
  const turns = new Map<number | undefined, Promise<unknown>>();

  const guard: Guard = ({ index, around, ...use }, make, children = () => [], standIn = []) => {
    const enter = (): (() => void) => start(off, `${use.file}:${use.line}:${use.component}`, use.component);
    const fallBack = (error: unknown): unknown[] => {
      failures.set(index, { ...use, reason: whyFailed(error) });
      return [standIn, children()];
    };
    let value: unknown;
    let end;
    try {
      end = enter();
      const inner = children();
      value = make(inner.length === 1 ? inner[0] : inner);
    } catch (error) {
      return fallBack(error);
    } finally {
      end?.();
    }
    // A function may be a slot that takes arguments.
    if (typeof value !== 'object' || value === null) return value;

    const render = async (result: Result, isSlotted: boolean): Promise<unknown> => {
      const scripts = [...result._metadata.renderedScripts];
      const leave = enter();
      try {
        return await renderElement(result, await (isSlotted ? withoutSlot(value) : value));
      } catch (error) {
        // Astro writes a script once a page, and those inside were written to what is now lost.
        result._metadata.renderedScripts = new Set(scripts);
        return await renderJSX(result, fallBack(error));
      } finally {
        leave();
      }
    };
    const inTurn = componentOf((result, props) => {
      const turn = (turns.get(around) ?? Promise.resolve()).then(() => render(result, !('slot' in props)));
      turns.set(around, turn);
      return turn;
    });
    const slot = isVNode(value) ? (value.props as Props).slot : undefined;
    return jsx(inTurn, slot === undefined ? {} : { slot });
  };

  const whole = componentOf(async (result) => {
    const html: unknown = await renderJSX(result, content(guard));
    const failed = [...failures].sort(([a], [b]) => a - b).map(([, failure]) => failure);
    return [html, unescapeHTML(failureNote(failed))];
  });
  return jsx(whole, {});
}

/** A component takes `slot` away from its children, where an element of HTML leaves it. */
function withoutSlot(value: unknown): unknown {
  if (isVNode(value)) delete (value.props as Props).slot;
  return value;
}
