import type { Components } from './hooks.ts';
import type { Widget } from './widgets.ts';

/** A generator's components, which need no import where the docs are for it. `modules` are those that export them. */
export function componentSet(generator: string, modules: RegExp, widgets: Record<string, Widget>): Components {
  return {
    isImplicit: (name, context) => context.isFor(generator) && Object.hasOwn(widgets, name),
    importedFrom: (module, name) => (modules.test(module) && Object.hasOwn(widgets, name) ? name : undefined),
    convert: (name, node, context) => (Object.hasOwn(widgets, name) ? widgets[name]?.(node, context) : undefined),
  };
}
