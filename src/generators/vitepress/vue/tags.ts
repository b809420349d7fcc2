// What Vue makes of a tag's name and attributes.
import { HTML_ELEMENTS, SVG_ELEMENTS } from '../../../markdown/html/elements.ts';
import type { Tag } from '../../../markdown/raw-html/html-tags.ts';

const BUILT_IN =
  /^(component|[Tt]ransition|TransitionGroup|transition-group|KeepAlive|keep-alive|[Tt]eleport|[Ss]uspense)$/;

/** Whether a name is that of a component, by VitePress' advice: it has a capital or a hyphen. Shouted HTML is not. */
export function isComponentName(written: string): boolean {
  const isShouted = written === written.toUpperCase() && HTML_ELEMENTS.has(written.toLowerCase());
  return !isShouted && !SVG_ELEMENTS.has(written) && (/^[A-Z]|^[a-z][a-z\d]*-/.test(written) || isBuiltIn(written));
}

/** One that Vue's compiler knows. */
export function isBuiltIn(written: string): boolean {
  return BUILT_IN.test(written);
}

export function hasAttribute(tag: Tag, name: RegExp): boolean {
  return tag.attributes.some((attribute) => name.test(attribute.name));
}

export const hasDirective = (tag: Tag): boolean => hasAttribute(tag, /^(v-(?!pre$)|[:@#])./);
export const isConditional = (tag: Tag): boolean => hasAttribute(tag, /^v-(if|else|else-if)$/);
export const isVerbatim = (tag: Tag): boolean => hasAttribute(tag, /^v-pre$/);

/** The names in what `v-for` and `v-slot` declare. */
export function declaredBy({ attributes }: Tag): string[] {
  return attributes.flatMap(({ name, value }) => {
    if (!/^(v-for$|v-slot|#)/.test(name)) return [];
    const [pattern] = value.split(/\s(?:in|of)\s/);
    return pattern?.replace(/=[^,}\]]*|[\w$]+\s*:/g, '').match(/[A-Za-z_$][\w$]*/g) ?? [];
  });
}
