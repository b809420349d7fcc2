// What `mkdocs.yml` adds to the text of any page: variables and abbreviations.
import type { Root } from 'hast';
import type { PageContext } from '../../markdown/context.ts';
import { applyAbbreviations, takeAbbreviations } from '../../markdown/dialects/abbreviations.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { hasExtension, settingsOf, type Settings } from './settings.ts';

const VARIABLE = /\{%-? *raw *-?%\}([^]*?)\{%-? *endraw *-?%\}|(?<!\$)\{\{ *([a-z_][\w.]*) *\}\}/gi;

function fill(source: string, { variables }: Settings, context: PageContext): string {
  if (!variables || context.frontMatter.render_macros === false) return source;
  const values = { ...variables, ...context.frontMatter, page: { meta: context.frontMatter } };
  return source.replace(VARIABLE, (written, raw?: string, name?: string) => {
    if (raw !== undefined || name === undefined) return written;
    return asText(name.split('.').reduce<unknown>((value, key) => asRecord(value)[key], values)) ?? written;
  });
}

export const pageText: Dialect = {
  sign: /^/,
  rewrite(written, context) {
    const settings = settingsOf(context);
    if (!settings) return written;
    const source = fill(written, settings, context);
    if (!source.includes('*[') || !hasExtension(context, 'abbr', 'extra', 'pymdownx.extra')) return source;
    return takeAbbreviations(source, context);
  },
};

export function markAbbreviations(tree: Root, context: PageContext): void {
  if (settingsOf(context)) applyAbbreviations(tree, context);
}
