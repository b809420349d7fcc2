// What each framework's `Island` does alike, on the server and in the browser.
import loaders from 'docs-action:uses';
import { modulesOf, type IslandProps } from './contract.ts';

/** The default export of each module that is not off. */
export async function loadUses<T>({ tree, off, live }: IslandProps): Promise<Map<string, T>> {
  const load = (module: string): Promise<{ default: unknown } | undefined> | undefined =>
    import.meta.env.SSR ? loaders[module]?.() : import(/* @vite-ignore */ live?.urls[module] ?? '');
  const modules = modulesOf(tree).filter((module) => !off.includes(module));
  return new Map(await Promise.all(modules.map(async (name) => [name, (await load(name))?.default as T] as const)));
}

/** What each slot holds in the page. On the server they are empty. */
export function slotsOf({ live }: IslandProps): Map<number, string> {
  if (import.meta.env.SSR) return new Map();
  const own = `[data-island="${live?.id}"]`;
  const slots = [...document.querySelectorAll<HTMLElement>(`${own} [data-slot]:is(da-slot, template)`)];
  return new Map(
    slots
      .filter((slot) => slot.closest('[data-island]')?.matches(own))
      .map((slot) => [Number(slot.dataset.slot), slot.innerHTML]),
  );
}
