import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import type { Span } from '../../markdown/raw-html/html-tags.ts';
import { codeTester, inSpans, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { lineAt } from '../../text/lines.ts';
import { hasFailedAt } from './liquid-problems.ts';
import { JEKYLL } from './name.ts';

const tag = (body: string): string => String.raw`\{%-? *${body} *-?%\}`;
const RAW = `${tag('raw')}([^]*?)${tag('endraw')}`;
const HIGHLIGHT_START = tag(String.raw`highlight +([\w+#-]+)[^%\n]*?`);
const HIGHLIGHT = `${HIGHLIGHT_START}((?:${RAW.replace('(', '(?:')}|[^])*?)${tag('endhighlight')}`;
const COMMENT = `${tag('comment')}[^]*?${tag('endcomment')}`;
const BLOCKS = new RegExp([RAW, HIGHLIGHT, COMMENT].join('|'), 'g');
const URLS = new RegExp(
  [
    tag(String.raw`(link|post_url)\s+/?([^%\n]+?)`),
    String.raw`\{\{-? *(["'])(.*?)\3 *\| *(?:relative_url|absolute_url|prepend: *site\.baseurl) *-?\}\}`,
    String.raw`\{\{-? *site\.(?:baseurl|url) *-?\}\}(?=[/{)"'])`,
  ].join('|'),
  'g',
);

/** Liquid runs before Markdown, and a link whose URL holds a tag is no link until the tag is gone. */
function expandLiquid(source: string, context: PageContext): string {
  if (context.hasRunTags) return source;
  const literal: Span[] = [];
  let shift = 0;
  // In a Jekyll site, `{% raw %}` in a fence is there to protect the code. Anywhere else, it is the code.
  const isCode = codeTester(source);
  const expanded = replaceUnless(
    source,
    BLOCKS,
    (offset) => !context.isFor(JEKYLL) && isCode(offset),
    ({ 0: whole, 1: raw, 2: language, 3: code, index }) => {
      const fenced =
        code === undefined
          ? undefined
          : `~~~~~~${language}${code.replace(new RegExp(RAW, 'g'), '$1').replace(/^(?!\n)|(?<!\n[ \t]*)$/g, '\n')}~~~~~~`;
      const text = raw ?? fenced ?? whole.replace(/.+/g, '');
      literal.push({ start: index + shift, end: index + shift + text.length });
      shift += text.length - whole.length;
      return text;
    },
  );
  const [isLiteral, isCodeNow] = [inSpans(literal), codeTester(expanded, false)];
  const linked = replaceUnless(
    expanded,
    URLS,
    (offset) => isLiteral(offset) || isCodeNow(offset),
    ([, kind, file, , path]) => {
      const target = kind === 'post_url' ? `_posts/${file}.md` : (file ?? path);
      return target === undefined ? '' : `/${target.replace(/^\//, '').replaceAll(' ', '%20')}`;
    },
  );
  // Lines have not moved, so what is left can be found by its place in the text before the last step.
  for (const { 0: written, index } of expanded.matchAll(/\{%(?!-? *(?:link|post_url) ).*?%\}/g)) {
    const isAlone =
      /(^|\n)[ \t]*$/.test(expanded.slice(Math.max(0, index - 40), index)) &&
      /^[ \t]*(\n|$)/.test(expanded.slice(index + written.length));
    const isAnothers = context.notations.some(({ templateTags }) => templateTags?.test(written));
    if (!(isAlone || context.isFor(JEKYLL)) || isAnothers || isLiteral(index) || isCodeNow(index)) continue;
    if (hasFailedAt(lineAt(expanded, index), context)) continue;
    context.report(
      'unsupported',
      context.locate(lineAt(expanded, index)),
      `The template tag "${written}" is not run, so it is shown as text.`,
    );
  }
  return linked;
}

export const liquid: Dialect = { sign: /\{%|\{\{-? *(site\.|["'])/, rewrite: expandLiquid };
