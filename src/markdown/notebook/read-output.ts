import { asRecord } from '../../text/loose-values.ts';

/** A stored output, in the same form for every version of the format. */
export interface Output {
  kind: 'result' | 'stdout' | 'stderr' | 'error';
  /** The same thing in each media type. */
  data: Record<string, unknown>;
  metadata: Record<string, unknown>;
  line: number;
}

/** nbformat 3 has these keys in place of `data`. */
const OLD_KEYS: Record<string, string> = {
  text: 'text/plain',
  html: 'text/html',
  markdown: 'text/markdown',
  latex: 'text/latex',
  png: 'image/png',
  jpeg: 'image/jpeg',
  svg: 'image/svg+xml',
  pdf: 'application/pdf',
  json: 'application/json',
  javascript: 'application/javascript',
};

/** A notebook's text is a string or a list of strings. */
export function textOf(value: unknown): string {
  const pieces: unknown[] = Array.isArray(value) ? value : [value];
  return pieces
    .filter((piece) => typeof piece === 'string')
    .join('')
    .replaceAll('\r\n', '\n');
}

export function readOutput(output: Record<string, unknown>, line: number): Output {
  const { output_type: type, traceback } = output;
  const text = (kind: Output['kind'], value: string): Output => ({
    kind,
    data: { 'text/plain': value },
    metadata: {},
    line,
  });
  if (type === 'stream')
    return text((output.name ?? output.stream) === 'stderr' ? 'stderr' : 'stdout', textOf(output.text));
  if (type === 'error' || type === 'pyerr') {
    const frames = Array.isArray(traceback) ? traceback.map(textOf).join('\n') : '';
    return text('error', frames || `${textOf(output.ename)}: ${textOf(output.evalue)}`);
  }
  const old = Object.entries(OLD_KEYS).flatMap(([key, media]) => (key in output ? [[media, output[key]]] : []));
  const data = { ...(Object.fromEntries(old) as Record<string, unknown>), ...asRecord(output.data) };
  return { kind: 'result', data, metadata: asRecord(output.metadata), line };
}

/** Joins the pieces in which one stream was stored. */
export function joinStreams(outputs: Output[]): Output[] {
  const joined: Output[] = [];
  for (const output of outputs) {
    const last = joined.at(-1);
    if (last?.kind === output.kind && output.kind.startsWith('std'))
      last.data = { 'text/plain': textOf([last.data['text/plain'], output.data['text/plain']]) };
    else joined.push({ ...output });
  }
  return joined;
}
