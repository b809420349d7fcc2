import { dedent } from '../../text/lines.ts';
import { anchorTag, blocks, closeBlocks, code } from '../../text/write-markdown.ts';
import { restToMarkdown } from './rest.ts';

interface Field {
  name?: string;
  type?: string;
  text: string;
}

/** Prose, or a titled list of fields. */
interface Section {
  title?: string;
  text?: string;
  fields?: Field[];
}

const TITLES: [RegExp, string][] = [
  [/^(args?|arguments?|params?|parameters?|key|keyword|keyword arg(ument)?s|other parameters)$/i, 'Parameters'],
  [/^(attributes|[ci]?var)$/i, 'Attributes'],
  [/^returns?$/i, 'Returns'],
  [/^yields?$/i, 'Yields'],
  [/^(raises?|except(ion)?)$/i, 'Raises'],
  [/^warns$/i, 'Warns'],
];
const PROSE_TITLES = /^(examples?|notes?|warnings?|see also|references|todo|usage)$/i;

const fieldTitle = (written: string): string | undefined => TITLES.find(([pattern]) => pattern.test(written))?.[1];

/** Splits a text into its unindented lines, each with the indented text below it. */
function items(text: string): [head: string, body: string][] {
  return text
    .split(/\n(?=\S)/)
    .filter((item) => item.trim())
    .map((item) => {
      const [head = '', ...rest] = item.trim().split('\n');
      return [head, dedent(rest.join('\n')).trimEnd()];
    });
}

/** `name (type): text`, or for a result, `type: text`. */
function googleFields(title: string, text: string): Field[] {
  if (/^(Returns|Yields)$/.test(title)) {
    const [, type, rest = text] = /^([\w.]+(?:\[.*?\])?(?: \| [\w.]+)*): +([^]*)/.exec(text) ?? [];
    return [{ type, text: rest.replace(/\n +/g, '\n') }];
  }
  return items(text).map(([head, body]) => {
    const [, name, type, rest = head] = /^(\*{0,2}[\w.]+) *(?:\((.*?)\))? *: *(.*)/.exec(head) ?? [];
    return { name, type, text: `${rest}\n${body}` };
  });
}

/** `name : type`, or a type alone, with the text indented below. */
function numpyFields(text: string): Field[] {
  return items(text).map(([head, body]) => {
    const [name, type] = head.split(/ +: *| *: +/);
    return { name, type, text: body };
  });
}

/** `:param type name: text`, with `:type name:` and `:rtype:` apart. */
function sphinxSections(fields: [string, string][]): Section[] {
  const parsed = fields.map(([head, body]) => {
    const [, kind = '', words = '', text = ''] = /^:(\w+) *([^:]*):(.*)/.exec(head) ?? [];
    return { kind, words: words.trim().replaceAll('\\', ''), text: `${text.trim()}\n${body}`.trim() };
  });
  const typeOf = (kind: string, name = ''): string | undefined =>
    parsed.find((field) => field.kind === kind && field.words === name)?.text.replace(/:\w+:|`/g, '');
  if (typeOf('rtype') && !parsed.some(({ kind }) => kind.startsWith('return')))
    parsed.push({ kind: 'returns', words: '', text: '' });
  const sections = new Map<string, Field[]>();
  for (const { kind, words, text } of parsed.filter((field) => !/^(r|var)?type$/.test(field.kind))) {
    const title = fieldTitle(kind) ?? kind;
    const [, inlineType, name] = /^(?:(.*) )?(\S+)$/.exec(words) ?? [];
    const type =
      title === 'Returns' ? typeOf('rtype') : (inlineType ?? typeOf('type', name) ?? typeOf('vartype', name));
    sections.set(title, [...(sections.get(title) ?? []), { name, type, text }]);
  }
  return [...sections].map(([title, list]) => ({ title, fields: list }));
}

function googleAndSphinxSections(text: string): Section[] {
  const sections: Section[] = [];
  const fields: [string, string][] = [];
  const endFields = (): void => void sections.push(...sphinxSections(fields.splice(0)));
  for (const item of text.split(/\n(?=\S)/)) {
    const [head = '', body = ''] = items(item)[0] ?? [];
    const written = /^([A-Za-z ]+):$/.exec(head)?.[1] ?? '';
    const title = fieldTitle(written);
    if (/^:\w+( [^:`]+)?:(?!`)/.test(head)) {
      fields.push([head, body]);
      continue;
    }
    endFields();
    const last = sections.at(-1);
    if (title && body) sections.push({ title, fields: googleFields(title, body.trim()) });
    else if (PROSE_TITLES.test(written) && body) sections.push({ title: written, text: body });
    else if (last && !last.title) last.text += `\n${item}`;
    else sections.push({ text: item });
  }
  endFields();
  return sections;
}

/** What a signature adds to a docstring's list of parameters. */
export interface Parameters {
  typeOf(name: string): string | undefined;
  anchorOf(name: string): string | undefined;
}

function renderField({ name, text, ...field }: Field, parameters?: Parameters): string {
  const type = field.type ?? parameters?.typeOf(name ?? '');
  const anchor = parameters?.anchorOf(name ?? '');
  const label = name && type ? `${code(name)} (${code(type)})` : code(name ?? type ?? '');
  const head = (anchor ? anchorTag(anchor) : '') + label;
  return `- ${[head, restToMarkdown(closeBlocks(text.trim()))].filter(Boolean).join(': ')}`.replace(/\n(?=.)/g, '\n  ');
}

/** The first paragraph, on one line. */
export function summaryOf(docstring: string): string {
  const [first = ''] = docstring.trim().split(/\n\s*\n|\n\s*(?=```|~~~|>>>|:\w)/);
  return /^(```|~~~|>>>)/.test(first) ? '' : restToMarkdown(first).replace(/\s+/g, ' ');
}

/** A Google, NumPy or Sphinx docstring as Markdown. */
export function docstringToMarkdown(docstring: string, parameters?: Parameters): string {
  const [first = '', ...others] = docstring.split('\n');
  const [lead = '', ...titled] = `${first.trim()}\n${dedent(others.join('\n'))}`.split(/^([A-Z][A-Za-z ]+)\n-{3,} *$/m);
  const sections = googleAndSphinxSections(lead);
  for (let index = 0; index < titled.length; index += 2) {
    const [written = '', text = ''] = titled.slice(index, index + 2);
    const title = fieldTitle(written);
    sections.push(title ? { title, fields: numpyFields(text) } : { title: written, text });
  }
  return blocks(
    ...sections.flatMap(({ title, text, fields }) => [
      title && `**${title}**`,
      fields?.map((field) => renderField(field, title === 'Parameters' ? parameters : undefined)).join('\n') ??
        restToMarkdown(closeBlocks(text ?? '')),
    ]),
  );
}
