import { posix } from 'node:path';
import type { Code, PhrasingContent, RootContent } from 'mdast';
import type { PageContext } from '../../markdown/context.ts';
import type { Location } from '../../report/problem.ts';
import { dedent } from '../../text/lines.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { Call } from './calls.ts';
import { HUGO, type PageSettings } from './page-settings.ts';

/** A shortcode at its place in the author's files, with the ways to read its arguments and content. */
export class CallReader {
  readonly call: Call;
  readonly at: Location;
  readonly context: PageContext;
  /** The labels of the page's link definitions and footnotes. */
  readonly #labels: Set<string>;

  constructor(call: Call, at: Location, context: PageContext, labels: Set<string>) {
    this.call = call;
    this.at = at;
    this.context = context;
    this.#labels = labels;
  }

  /** The first of some arguments that is given, by name or by position. */
  get(...keys: (string | number)[]): string | undefined {
    return keys
      .map((key) => (typeof key === 'number' ? this.call.positional[key] : this.call.named[key]))
      .find(Boolean);
  }

  inline(...keys: (string | number)[]): PhrasingContent[] {
    return this.context.parseInline(this.get(...keys) ?? '', this.at);
  }

  /** What makes a problem with a node name this shortcode's line. */
  get place(): Pick<RootContent, 'position' | 'data'> {
    const point = { line: this.at.line, column: 1, offset: 0 };
    return { position: { start: point, end: point }, data: { file: this.at.file } };
  }

  /** Its content as Markdown. Stand-ins for the page's definitions let it refer to them. */
  body(): RootContent[] {
    const { inner, line, innerLine } = this.call;
    const [first = '', ...rest] = inner.trimEnd().split('\n');
    const text = [first.trimStart(), dedent(rest.join('\n'))].join('\n');
    const standIns = [...this.#labels]
      .filter((label) => text.toLowerCase().includes(`[${label}]`))
      .map((label) => `\n\n[${label}]: x`);
    const { children } = this.context.parse(text + standIns.join(''), {
      ...this.at,
      line: this.at.line + innerLine - line,
    });
    const count = children.length - children.findLastIndex(({ type }) => !/definition$/i.test(type)) - 1;
    return children.slice(0, children.length - Math.min(count, standIns.length));
  }

  /** Its content in parts, divided at the lines that match. */
  split(divider: RegExp): CallReader[] {
    let { innerLine } = this.call;
    return this.call.inner.split(divider).map((inner) => {
      const part = new CallReader({ ...this.call, inner, innerLine }, this.at, this.context, this.#labels);
      innerLine += inner.split('\n').length - 1;
      return part;
    });
  }

  /** The URL of an image that may be in `assets/`, or at the top of `static/`. */
  asset(url: string): string {
    const folder = this.context.settingsOf<PageSettings>(HUGO)?.folder ?? '';
    const file = ['assets', 'static']
      .map((root) => joinPath(folder, root, url))
      .find((name) => this.context.files.has(name));
    const isOwn = this.context.files.has(joinPath(parentOf(this.at.file), url));
    return file && !isOwn && !url.startsWith('/') ? posix.relative(`/${parentOf(this.at.file)}`, `/${file}`) : url;
  }

  /** Its content as part of a line. */
  phrase(): PhrasingContent[] {
    return this.context.parseInline(this.call.inner.trim().replace(/\s+/g, ' '), this.at);
  }

  /** Its content as a code block. */
  code(lang: string | undefined, meta?: string): Code {
    const value = unescape(dedent(this.call.inner.replace(/^[ \t]*\r?\n/, '').trimEnd()));
    return { type: 'code', lang: lang?.toLowerCase() ?? 'txt', meta, value, ...this.place };
  }

  /** The shortcodes in it, if they all have one of some names and it holds nothing else. */
  members(...names: string[]): CallReader[] | undefined {
    const { children, inner } = this.call;
    const covered = children.every(({ name }) => names.includes(name)) && children.length > 0;
    const start = this.call.innerStart;
    const between = [start, ...children.map(({ end }) => end)].map((from, index) =>
      inner.slice(from - start, (children[index]?.start ?? Infinity) - start),
    );
    if (
      !covered ||
      between
        .join('')
        .replace(/<!--[^]*?-->/g, '')
        .trim()
    )
      return undefined;
    return this.all(...names);
  }

  /** The shortcodes in it that have one of some names. */
  all(...names: string[]): CallReader[] {
    const { children, line } = this.call;
    return children
      .filter(({ name }) => names.includes(name))
      .map(
        (child) =>
          new CallReader(child, { ...this.at, line: this.at.line + child.line - line }, this.context, this.#labels),
      );
  }
}

/** Hugo's way to show a shortcode and not run it. */
export const ESCAPED = /\{\{([<%])\/\*([^]{0,2000}?)\*\/([>%])\}\}/g;

const unescape = (text: string): string => text.replace(ESCAPED, '{{$1$2$3}}');
