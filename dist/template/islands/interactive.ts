// What a framework learns while it renders on the server. It is global, since bundled and unbundled code share it.
interface Notes {
  isInteractive?: true;
  sharesState?: true;
  failure?: { error: unknown };
}

const NOTES = Symbol.for('docs-action.notes');
const globals = globalThis as { [NOTES]?: Notes };
const notes = (): Notes => (globals[NOTES] ??= {});

/** Is called when state, an effect or a handler is rendered on the server. */
export function noteInteractive(): void {
  notes().isInteractive = true;
}

/** Is called when an island shows state that another island of its page could change. */
export function noteSharedState(): void {
  notes().sharesState = true;
}

/** Is called with an error that the framework would swallow. */
export function noteFailure(error: unknown): void {
  notes().failure ??= { error };
}

/** What was noted since the last call. */
export function takeNotes(): Notes {
  const taken = notes();
  globals[NOTES] = {};
  return taken;
}
