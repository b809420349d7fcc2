export interface Isolated<T> {
  /** Missing if nothing works. */
  result?: T;
  /** What each part that is off threw. */
  errors: Map<string, unknown>;
}

/** Runs `attempt` with as few of `parts` off as it takes. They are in the order of a page, outermost first. */
export async function isolate<T>(parts: string[], attempt: (off: string[]) => Promise<T>): Promise<Isolated<T>> {
  const settle = (off: string[]): Promise<{ result: T } | { error: unknown }> =>
    attempt(off).then(
      (result) => ({ result }),
      (error: unknown) => ({ error }),
    );
  const whole = await settle([]);
  if ('result' in whole) return { ...whole, errors: new Map() };
  // One alone is tried first, since a component may fail without the children that it expects.
  for (const part of parts.length > 1 ? parts.toReversed() : []) {
    const without = await settle([part]);
    if ('result' in without) return { ...without, errors: new Map([[part, whole.error]]) };
  }
  const errors = new Map<string, unknown>();
  let result: T | undefined;
  for (const [index, part] of parts.entries()) {
    const outcome = parts.length > 1 ? await settle([...errors.keys(), ...parts.slice(index + 1)]) : whole;
    if ('result' in outcome) result = outcome.result;
    else errors.set(part, outcome.error);
  }
  return { result, errors };
}
