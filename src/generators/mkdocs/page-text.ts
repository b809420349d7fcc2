// What `mkdocs.yml` adds to the text of any page: appended snippets, variables and abbreviations.
import type { Root } from 'hast';
import type { PageContext } from '../../markdown/context.ts';
import { applyAbbreviations, takeAbbreviations } from '../../markdown/dialects/abbreviations.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { includeText } from '../../markdown/includes/includes.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { hasExtension, settingsOf, type Settings } from './settings.ts';

const VARIABLE = /\{%-? *raw *-?%\}([^]*?)\{%-? *endraw *-?%\}|(?<!\$)\{\{ *([a-z_][\w.]*) *\}\}/gi;

/** They go in the page's own text, where their link definitions apply. */
function appended({ autoAppend, snippetRoots: roots }: Settings, context: PageContext): string {
  if (context.parts.length > 1) return '';
  const at = { file: context.request.file, line: 1 };
  return autoAppend
    .map((path) => `\n\n${includeText({ type: 'include', path, roots, written: path }, at, context)?.text ?? ''}`)
    .join('');
}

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
    const source = fill(written + appended(settings, context), settings, context);
    if (!source.includes('*[') || !hasExtension(context, 'abbr', 'extra', 'pymdownx.extra')) return source;
    return takeAbbreviations(source, context);
  },
};

export function markAbbreviations(tree: Root, context: PageContext): void {
  if (settingsOf(context)) applyAbbreviations(tree, context);
}
