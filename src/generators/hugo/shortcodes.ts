import type { Location } from '../../report/problem.ts';
import { aside, details, paragraph, tab, type Container } from '../../markdown/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import { attributesOf, type Dialect, type Meaning } from '../../markdown/dialects/dialect.ts';
import { codeTester, replaceUnless } from '../../markdown/outside-code.ts';

export const HUGO = 'Hugo';

const REF = /\{\{[<%]\s*(?:rel)?ref\s+(?:path=)?(?:"([^"\n]*)"|([^\s"%>]+))\s*[>%]\}\}/g;
const ESCAPED = /\{\{([<%])\/\*([^]{0,2000}?)\*\/([>%])\}\}/g;
const HIGHLIGHT = /\{\{< *highlight +"?([\w+#-]+)[^\n]*?>\}\} *(\n[^]*?\n[ \t]*)\{\{< *\/ *highlight *>\}\}/g;
const PAIRED = 'alert|callout|hint|notice|pageinfo|details|expand|tabs|tabpane|tab|steps|columns';

/** Hugo reads shortcodes before Markdown, in code too. */
function rewrite(source: string, context: PageContext): string {
  if (!context.isFor(HUGO)) return source;
  const refs = (context.facts.hugoRefs ??= []) as string[];
  const linked = replaceUnless(
    source,
    REF,
    () => false,
    ([, quoted, bare]) => {
      const url = (quoted ?? bare ?? '').replaceAll(' ', '%20');
      refs.push(url.replace(/#.*/, ''));
      return url;
    },
  );
  const fenced = linked.replace(HIGHLIGHT, '~~~~~~$1$2~~~~~~');
  const isCode = codeTester(fenced);
  return replaceUnless(
    fenced,
    ESCAPED,
    (offset) => !isCode(offset),
    ([, open, text, close]) => `{{${open}${text}${close}}}`,
  );
}

function containerFor(name: string, written: string, at: Location, context: PageContext): Container {
  const named = attributesOf(written);
  const bare = written.replace(/[\w-]+=(?:"[^"]*"|\S+)/g, '');
  const [first, second] = [...bare.matchAll(/"([^"]*)"|(\S+)/g)].map(([, quoted, word]) => quoted ?? word);
  if (name === 'tabs' || name === 'tabpane') return { type: 'tabs', children: [] };
  if (name === 'tab') return tab(named.header ?? named.name ?? named.title ?? named.tabName ?? first ?? '');
  if (name === 'details' || name === 'expand')
    return details('details', context.parseInline(named.title ?? named.summary ?? first ?? '', at));
  if (name === 'steps' || name === 'columns') return { type: 'group', children: [] };
  return aside(
    named.type ?? named.color ?? named.style ?? first ?? 'note',
    context.parseInline(named.title ?? second ?? '', at),
  );
}

const line = (body: string): RegExp => new RegExp(String.raw`^\{\{[<%] *${body} *[>%]\}\}$`);
const isHugo = (_match: RegExpExecArray, _following: string, context: PageContext): boolean => context.isFor(HUGO);

/** Hugo's own shortcodes, and those of Docsy, Book, Hextra and Relearn, each on a line of its own. */
export const shortcodes: Dialect = {
  sign: /\{\{[<%]/,
  rewrite,
  lines: [
    {
      pattern: line(String.raw`(${PAIRED})( (?:(?![>%]\}\}).)*?)?(?<!/)`),
      // Docsy's tabs hold code unless they say otherwise, and Hextra's older ones have no label of their own.
      accepts: ([, name, written = ''], _following, context) =>
        context.isFor(HUGO) && !(name === 'tab' && (written.trim() === '' || /\b(code)?lang=/.test(written))),
      read: ([, name = '', written = ''], at, context): Meaning => ({
        opens: `hugo-${name}`,
        node: containerFor(name, written, at, context),
      }),
    },
    { pattern: line(`/ *(${PAIRED})`), accepts: isHugo, read: ([, name]) => ({ closes: `hugo-${name}` }) },
    {
      pattern: line(String.raw`figure ((?:(?![>%]\}\}).)*?\bsrc=.*?)`),
      accepts: isHugo,
      read([, written], at, context): Meaning {
        const { src = '', alt, title, caption, attr, link } = attributesOf(written);
        const position = { start: { line: at.line, column: 1 }, end: { line: at.line, column: 1 } };
        const image = { type: 'image' as const, url: src, alt: alt ?? caption ?? title, position };
        const texts = [title, caption, attr].flatMap((text) =>
          text ? paragraph(...context.parseInline(text, at)) : [],
        );
        return {
          nodes: [paragraph(link ? { type: 'link', url: link, children: [image], position } : image), ...texts],
        };
      },
    },
  ],
};
