import type { PageContext } from '../../markdown/context.ts';
import type { FrontMatter } from '../../markdown/front-matter/front-matter.ts';
import { asList } from '../../text/loose-values.ts';
import { settingsOf } from './settings.ts';

/** Takes out the tags that Material shows only in previews. Their pages are published. */
export function dropShadowTags({ values }: FrontMatter, context: PageContext): void {
  const shadow = settingsOf(context)?.shadowTags;
  if (!shadow || !Array.isArray(values.tags)) return;
  const { names, prefix, suffix } = shadow;
  const isShadow = (tag: string): boolean =>
    names.includes(tag) || Boolean(prefix && tag.startsWith(prefix)) || Boolean(suffix && tag.endsWith(suffix));
  values.tags = asList(values.tags).filter((tag) => ![tag, ...tag.split('/')].some(isShadow));
}
