// Has Vue note handlers, hooks and shared state. It must run before anything imports Vue, which copies its exports.
import { createRequire } from 'node:module';
import { noteInteractive, noteSharedState } from '../interactive.ts';
import { isPage } from './contract.ts';

type Call = (...args: unknown[]) => unknown;

const HOOKS = ['onBeforeMount', 'onMounted', 'watch', 'watchEffect', 'watchPostEffect', 'watchSyncEffect'];
const STATE = ['ref', 'shallowRef', 'reactive', 'shallowReactive', 'computed'];
const ELEMENTS = ['h', 'createVNode', 'createBlock', 'createElementVNode', 'createElementBlock'];

const vue = createRequire(import.meta.url)('vue') as typeof import('vue');

function wrap(names: string[], around: (result: unknown, args: unknown[]) => unknown): void {
  const exports = vue as unknown as Record<string, Call>;
  for (const name of names) {
    const original = exports[name];
    exports[name] = (...args) => around(original?.(...args), args);
  }
}

wrap(HOOKS, (result) => {
  const instance = vue.getCurrentInstance();
  // A watcher that a theme or a module starts is no reason to hydrate every island of the site.
  if (instance) noteInteractive();
  if (instance && isPage(instance.type)) noteSharedState();
  return result;
});

wrap(STATE, (state) => {
  const instance = vue.getCurrentInstance();
  if ((instance && !isPage(instance.type)) || typeof state !== 'object' || !state) return state;
  return new Proxy(state, {
    get(target, key): unknown {
      if (!String(key).startsWith('__v_')) noteSharedState();
      return Reflect.get(target, key);
    },
    set: (target, key, value) => Reflect.set(target, key, value),
  });
});

wrap(ELEMENTS, (node, [type, props]) => {
  const isHandler = ([name, value]: [string, unknown]): boolean => /^on[A-Z]/.test(name) && Boolean(value);
  if (typeof type === 'string' && Object.entries(props ?? {}).some(isHandler)) noteInteractive();
  return node;
});
