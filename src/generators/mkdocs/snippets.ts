// pymdownx.snippets joins texts before Markdown is read. We parse each apart, so that it keeps its own file and lines.
import type { Construct } from 'micromark-util-types';
import type { Include, Selector } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { settingsOf } from './settings.ts';

export const SNIPPET = /^([ \t]*)(;?)-+8<-+ +(["'])(.+)\3[ \t]*$/gm;
export const SNIPPET_BLOCK = /^([ \t]*)-+8<-+[ \t]*\n((?:.*\n)*?)\1-+8<-+[ \t]*$/gm;
const DEFINITION = /^ {0,3}\[([^[\]\n]+)\]:/gm;

/** Reads `file`, `file:3:9`, `file:1:2,5:6` or `file:section`. */
export function snippet(spec: string, written: string, file: string, context: PageContext): Include {
  const { request } = context;
  const [path = '', ...parts] = spec.split(':');
  const rest = parts.join(':');
  const ranges = rest
    .split(',')
    .map((range): [number, number] => [Number(range.split(':')[0]) || 1, Number(range.split(':')[1]) || Infinity]);
  const selector: Selector | undefined = /^[\d:,]+$/.test(rest) ? ranges : rest || undefined;
  return {
    type: 'include',
    path,
    selector,
    written,
    roots: [...(settingsOf(context)?.snippetRoots ?? []), parentOf(request.docs), '', request.docs, parentOf(file)],
  };
}

function fileOf({ roots = [], path }: Include, context: PageContext): string | undefined {
  return roots.map((root) => joinPath(root, path)).find((file) => context.files.has(file));
}

function appendedTo(context: PageContext): Include[] {
  const { file } = context.request;
  return (settingsOf(context)?.autoAppend ?? [])
    .map((path) => snippet(path, '', file, context))
    .filter((include) => fileOf(include, context) !== file);
}

function snippetsIn(text: string, file: string, context: PageContext): Include[] {
  if (!text.includes('8<')) return [];
  return [
    ...[...text.matchAll(SNIPPET)].map((match) => match[4] ?? ''),
    ...[...text.matchAll(SNIPPET_BLOCK)].flatMap((match) => match[2]?.split('\n') ?? []),
  ].map((spec) => snippet(spec.trim(), '', file, context));
}

/** The labels that a page and its snippets define, as micromark spells them. One too many does no harm. */
function labelsOf(source: string, context: PageContext): string[] {
  const texts = new Map<string, string>();
  const wanted = [...snippetsIn(source, context.request.file, context), ...appendedTo(context)];
  for (const include of wanted) {
    const file = fileOf(include, context);
    if (file === undefined || texts.has(file)) continue;
    const text = context.files.text(file);
    texts.set(file, text);
    wanted.push(...snippetsIn(text, file, context));
  }
  if (texts.size === 0) return [];
  return [source, ...texts.values()]
    .flatMap((text) => [...text.matchAll(DEFINITION)])
    .map(([, label = '']) => label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase());
}

/** Matches nothing, and tells the parser of labels before it reads its first bracket. */
function announce(labels: string[]): Construct {
  const told = new WeakSet<object>();
  return {
    tokenize(_effects, _ok, nok) {
      const { parser } = this;
      if (told.has(parser)) return nok;
      told.add(parser);
      for (const label of labels)
        if (label.startsWith('^')) (parser.gfmFootnotes ??= []).push(label.slice(1));
        else parser.defined.push(label);
      return nok;
    },
  };
}

/** For each page, its labels, and how many of its parts are being parsed, one inside another. */
const pages = new WeakMap<PageContext, { labels: string[]; depth: number }>();

/** The labels that a page shares with its snippets, in capitals. */
export const sharedLabels = (context: PageContext): string[] => pages.get(context)?.labels ?? [];

/** Adds the files of `auto_append`, and lets a page and its snippets use each other's link definitions and footnotes. */
export const joinedSnippets: Dialect = {
  sign: /^/,
  rewrite(source, context) {
    if (!settingsOf(context)) return source;
    const page = pages.get(context) ?? { labels: labelsOf(source, context), depth: 0 };
    pages.set(context, { ...page, depth: page.depth + 1 });
    return source;
  },
  extension(_, context) {
    const labels = pages.get(context)?.labels ?? [];
    const construct = announce(labels);
    return labels.length > 0 ? { text: { ['['.charCodeAt(0)]: construct, [']'.charCodeAt(0)]: construct } } : {};
  },
  transform(tree, context) {
    const page = pages.get(context);
    if (!page) return;
    // The page stays open, since its includes are parsed after this.
    if (page.depth === 1) tree.children.push(...appendedTo(context));
    else page.depth--;
  },
};
