import { createRequire } from 'node:module';
import { noteInteractive } from '../interactive.ts';

type Call = (...args: unknown[]) => unknown;

const HOOKS = ['useState', 'useReducer', 'useActionState', 'useEffect', 'useLayoutEffect', 'useSyncExternalStore'];

/** A handler counts where it reaches an HTML element, and a class once it has state or runs on mounting. */
function isInteractive(type: unknown, props: unknown): boolean {
  // React would pass over a function among the children. The stand-in for a missing package throws when it is read.
  for (const value of Object.values(props ?? {}).flat()) if (typeof value === 'function') void value.name;
  if (typeof type === 'string')
    return Object.entries(props ?? {}).some(
      ([name, value]) => /^(on[A-Z]|ref$)/.test(name) && typeof value === 'function',
    );
  const { prototype } = Object(type) as { prototype?: { isReactComponent?: object; componentDidMount?: Call } };
  return Boolean(prototype?.isReactComponent && (prototype.componentDidMount || /\.setState\(/.test(String(type))));
}

/** Has React note state, effects and handlers. It must run before anything imports React, which copies its exports. */
export function watchReact(): void {
  const require = createRequire(import.meta.url);
  const watch = (module: string, names: string[], test: Call): void => {
    const exports = require(module) as Record<string, Call>;
    for (const name of names) {
      const original = exports[name];
      exports[name] = (...args) => {
        if (test(...args)) noteInteractive();
        return original?.(...args);
      };
    }
  };
  watch('react', HOOKS, () => true);
  watch('react', ['createElement'], isInteractive);
  watch('react/jsx-runtime', ['jsx', 'jsxs'], isInteractive);
}
