/** One use of a shortcode. */
export interface Call {
  name: string;
  /** By their names in lower case. */
  named: Record<string, string | undefined>;
  positional: string[];
  start: number;
  end: number;
  /** The line of its opening tag, and that where its content starts, from 0. */
  line: number;
  innerLine: number;
  innerStart: number;
  inner: string;
  children: Call[];
}

const TAG =
  /\{\{[<%]\s*(\/\s*)?([a-z][\w./-]*|(?<=\/\s*)(?=[>%]))(?=[\s>%])((?:"(?:\\.|[^"\\\n])*"|`[^`]*`|[^"`{]){0,4000}?)(\/\s*)?[>%]\}\}/gi;
const ARGUMENT = /(?:([\w-]+)\s*=\s*)?(?:"((?:\\.|[^"\\])*)"|`([^`]*)`|(\S+))/g;

/** The outermost shortcodes of a text. One with no closing tag has no content. */
export function findCalls(source: string, skip: (offset: number) => boolean): Call[] {
  const calls: Call[] = [];
  let [line, counted] = [0, 0];
  const lineOf = (offset: number): number => {
    for (; counted < offset; counted++) if (source[counted] === '\n') line++;
    return line;
  };
  const open = new Set<Call>();
  for (const { 0: tag, 1: closes, 2: name = '', 3: written = '', 4: isEmpty, index: start } of source.matchAll(TAG)) {
    const end = start + tag.length;
    if (closes) {
      // One with no name closes the last.
      const index = calls.findLastIndex((call) => (name === '' || call.name === name) && open.has(call));
      const call = calls[index];
      if (!call) continue;
      open.delete(call);
      Object.assign(call, { inner: source.slice(call.end, start), end, children: calls.splice(index + 1) });
    } else if (!skip(start)) {
      const call = {
        name,
        ...argumentsOf(written),
        start,
        end,
        line: lineOf(start),
        innerLine: lineOf(end),
        innerStart: end,
        inner: '',
        children: [],
      };
      calls.push(call);
      if (!isEmpty) open.add(call);
    }
  }
  return calls;
}

function argumentsOf(written: string): Pick<Call, 'named' | 'positional'> {
  const all = [...written.matchAll(ARGUMENT)].map(([, name, quoted, raw, bare]) => ({
    name: name?.toLowerCase(),
    value: quoted?.replaceAll('\\"', '"') ?? raw ?? bare ?? '',
  }));
  return {
    named: Object.fromEntries(all.flatMap(({ name, value }) => (name ? [[name, value]] : []))),
    positional: all.filter(({ name }) => !name).map(({ value }) => value),
  };
}
