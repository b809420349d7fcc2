import { dedent } from '../../text/lines.ts';
import { code, fence } from '../../text/write-markdown.ts';

/** A line, and the indented or blank lines below it. */
const INDENTED = String.raw`((?:\n(?:[ \t]+.*|(?=\n)))*)`;
const BLOCK = new RegExp(
  String.raw`^(?:(\x60{3,}|~{3,})[^]*?^\1$|[ \t]*>>> .*(?:\n.*\S.*)*|\.\. +([\w-]+):: *(.*)${INDENTED}|(?![ \t])(.*)::\n${INDENTED})`,
  'gm',
);

function inline(prose: string): string {
  return (
    prose
      .replace(/:math:`([^`]+)`/g, (_, formula: string) => `$\`${formula.replace(/\s+/g, ' ')}\`$`)
      .replace(/(?::\w+)+:`([~!]?)([^`<]+?)(?:\s*<[^`>]+>)?`/g, (_, short: string, name: string) =>
        code(short === '~' ? (name.split('.').at(-1) ?? name) : name),
      )
      .replace(/`([^`<]+?)\s*<(https?:[^`>\s]+)>`__?/g, '[$1]($2)')
      .replace(/^(?:[=~^-]{3,}\n)?(.+)\n([=~^-])\2{2,}$/gm, '**$1**\n')
      // Outside code, `__init__` and `**kwargs` are names, and not emphasis.
      .replace(/(`+)[^]*?\1|\b__\w+__\b|(?<![\w*])\*\*?(?:args|kwargs)\b(?!\*)/g, (match, ticks: string | undefined) =>
        ticks ? match : code(match),
      )
  );
}

function directive(name: string, argument: string, body: string): string {
  const content = dedent(body)
    .replace(/^(:[\w-]+:.*\n)+/, '')
    .trim();
  if (/^(code|code-block|sourcecode)$/.test(name)) return fence(argument || 'python', content);
  if (name === 'math') return fence('math', `${argument}\n${content}`.trim());
  const label = { versionadded: 'Added in', versionchanged: 'Changed in', deprecated: 'Deprecated since' }[name];
  if (!label && !/^(note|tip|hint|important|seealso|warning|caution|danger)$/.test(name))
    return content && fence('txt', content);
  const alert = /^(warning|caution|danger|deprecated)$/.test(name) ? 'WARNING' : 'NOTE';
  return `[!${alert}]\n${restToMarkdown(`${label ? `${label} ${argument}.` : argument}\n${content}`.trim())}`.replace(
    /^/gm,
    '> ',
  );
}

/** Converts the reStructuredText that docstrings commonly use. Markdown passes through as it is. */
export function restToMarkdown(text: string): string {
  let result = '';
  let done = 0;
  for (const {
    0: whole,
    1: fenced,
    2: name,
    3: argument = '',
    4: body = '',
    5: lead,
    6: literal = '',
    index,
  } of text.matchAll(BLOCK)) {
    const leadIn = lead === undefined ? '' : inline(lead.endsWith(' ') || lead === '' ? lead : `${lead}:`);
    const converted = name
      ? directive(name, argument, body.slice(1))
      : fence('python', dedent(lead === undefined ? whole : literal).trim());
    const block = fenced ? whole : converted;
    result += `${inline(text.slice(done, index))}${leadIn}\n\n${lead !== undefined && literal.trim() === '' ? '' : block}\n\n`;
    done = index + whole.length;
  }
  return (result + inline(text.slice(done))).trim();
}
