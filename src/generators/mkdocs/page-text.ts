// What `mkdocs.yml` adds to the text of any page: abbreviations.
import type { Root } from 'hast';
import type { PageContext } from '../../markdown/context.ts';
import { applyAbbreviations, takeAbbreviations } from '../../markdown/dialects/abbreviations.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { hasExtension, settingsOf } from './settings.ts';

export const pageText: Dialect = {
  sign: /^/,
  rewrite(source, context) {
    if (!source.includes('*[') || !hasExtension(context, 'abbr', 'extra', 'pymdownx.extra')) return source;
    return takeAbbreviations(source, context);
  },
};

export function markAbbreviations(tree: Root, context: PageContext): void {
  if (settingsOf(context)) applyAbbreviations(tree, context);
}
