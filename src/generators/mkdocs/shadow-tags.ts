import type { PageContext } from '../../markdown/context.ts';
import type { FrontMatter } from '../../markdown/front-matter/front-matter.ts';
import { asList } from '../../text/loose-values.ts';
import { settingsOf, type Settings } from './settings.ts';

export function isShadowTag(shadow: Settings['shadowTags'], tag: string): boolean {
  const { names = [], prefix, suffix } = shadow ?? {};
  return [tag, ...tag.split('/')].some(
    (name) =>
      names.includes(name) || Boolean(prefix && name.startsWith(prefix)) || Boolean(suffix && name.endsWith(suffix)),
  );
}

/** Takes out the tags that Material shows only in previews. Their pages are published. */
export function dropShadowTags({ values }: FrontMatter, context: PageContext): void {
  const shadow = settingsOf(context)?.shadowTags;
  if (shadow && Array.isArray(values.tags))
    values.tags = asList(values.tags).filter((tag) => !isShadowTag(shadow, tag));
}
