// Whether what was just rendered needs a browser. The flag is global, since bundled and unbundled code share it.
const FLAG = Symbol.for('docs-action.interactive');
const flags = globalThis as { [FLAG]?: boolean };

/** Is called when state, an effect or a handler is rendered on the server. */
export function noteInteractive(): void {
  flags[FLAG] = true;
}

export function takeInteractive(): boolean {
  const was = flags[FLAG] === true;
  flags[FLAG] = false;
  return was;
}
