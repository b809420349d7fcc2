import type { Code, RootContent } from 'mdast';
import { parentOf } from '../../sources/repository.ts';
import { asRecord, asText } from '../../sources/values.ts';
import { languageOf } from '../authoring/code-from-files.ts';
import { paragraph, type Include } from '../constructs.ts';
import type { PageContext } from '../context.ts';
import type { FrontMatter } from '../front-matter.ts';
import { walk } from '../walk.ts';
import type { Dialect } from './dialect.ts';

const NOTATION = /[ \t]*(?:\/\/|#|<!--|\/\*) *\[!code ([\w+-]+)(?::\d+)?\] *(?:-->|\*\/)?/;
const MARKS: Record<string, string> = { '++': 'ins', '--': 'del' };

/** `@/` is the docs folder, or the project above it. */
function include(written: string, path: string, region: string | undefined, { request }: PageContext): Include {
  const roots = path.startsWith('@') ? [request.docs, parentOf(request.docs), ''] : undefined;
  return { type: 'include', path: path.replace(/^@\/?/, ''), roots, selector: region, written };
}

/** Turns `// [!code ++]` comments into marked lines. */
function markLines(node: Code): void {
  const marks: string[] = [];
  node.value = node.value
    .split('\n')
    .map((line, index) =>
      line.replace(NOTATION, (_, name: string) => (marks.push(`${MARKS[name] ?? 'mark'}={${index + 1}}`), '')),
    )
    .join('\n');
  if (marks.length > 0)
    Object.assign(node, { lang: node.lang ?? 'txt', meta: [node.meta, ...marks].filter(Boolean).join(' ') });
}

export const vitepress: Dialect = {
  sign: /^[ \t>]*(<<< |<!-- *@include|\[\[_?toc_?\]\]|\[TOC\]$)|\[!code /im,
  lines: [
    { pattern: /^(\[\[_?(toc|TOC)_?\]\]|\[TOC\])$/, read: () => ({ nodes: [{ type: 'toc' }] }) },
    {
      pattern: /^<<< +(@?[^\s#{[]*[./][^\s#{[]+)(?:#([\w.-]+))? *(?:\{([\d,-]*) *([\w#+-]*)[^}]*\})? *(\[.*\])?$/,
      read([line, path = '', region, marked, language, title], _, context) {
        const meta = [marked && `{${marked}}`, title].filter(Boolean).join(' ');
        return {
          nodes: [{ ...include(line, path, region, context), code: { lang: language || languageOf(path), meta } }],
        };
      },
    },
    {
      pattern: /^<!-- *@include: *([^#{]+?)(?:#([\w.-]+))?(?:\{(\d*),(\d*)\})? *-->$/,
      read([line, path = '', region, from, to], _, context) {
        const node = include(line, path, region, context);
        return {
          nodes: [from === undefined ? node : { ...node, selector: [[Number(from) || 1, Number(to) || Infinity]] }],
        };
      },
    },
  ],
  transform: (tree, context) => (context.isFor('vitepress') ? walk(tree, 'code', markLines) : undefined),
};

/** Rewrites the front matter of a `layout: home` page as Starlight's hero, and returns its features as cards. */
export function convertHomeLayout({ values, lineOf }: FrontMatter, context: PageContext): RootContent[] {
  if (values.layout !== 'home' || !(values.hero ?? values.features)) return [];
  const { name, text, tagline, image, actions } = asRecord(values.hero);
  const { src = image, light, dark, alt } = asRecord(image);
  const buttons = (Array.isArray(actions) ? actions : [])
    .map(asRecord)
    .map((action) => ({ ...action, variant: action.theme === 'alt' ? 'secondary' : 'primary' }));
  values.title ??= name;
  values.hero = {
    title: name ?? text,
    tagline:
      [name && asText(text) && `<strong>${asText(text)}</strong>`, asText(tagline)].filter(Boolean).join('<br>') ||
      undefined,
    image: image ? { file: light ? undefined : asText(src), light, dark, alt } : undefined,
    actions: buttons,
  };
  // A splash page has no sidebar, so it needs a button that leads on.
  if (buttons.length > 0) values.template = 'splash';

  const cards = (Array.isArray(values.features) ? values.features : [])
    .map(asRecord)
    .map(({ icon, title, details, link }) => {
      const at = context.locate(lineOf(asText(title) ?? 'features'));
      const label = context.parseInline([asText(icon), asText(title)].filter(Boolean).join(' '), at);
      const point = { line: at.line, column: 1 };
      const heading = asText(link)
        ? [{ type: 'link' as const, url: asText(link) ?? '', children: label, position: { start: point, end: point } }]
        : label;
      return {
        type: 'listItem' as const,
        spread: true,
        children: [
          paragraph({ type: 'strong', children: heading }),
          paragraph(...context.parseInline(asText(details) ?? '', at)),
        ],
      };
    });
  return cards.length > 0
    ? [{ type: 'list', children: cards, data: { hProperties: { className: ['da-cards'] } } }]
    : [];
}
