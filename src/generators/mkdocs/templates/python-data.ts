// YAML and JSON as Python reads them: keys keep their order, `2.0` keeps its point, and `yes` is true.
import { isScalar, isSeq, parseDocument, Scalar, visit, type Node } from 'yaml';
import { messageOf } from '../../../report/errors.ts';
import { Float, toValue, Uncertain, type Value } from '../jinja/values.ts';

const MOST_REMEMBERED = 200;
const remembered = new Map<string, unknown>();

/** `!ENV NAME`, or `!ENV [NAME, default]`. */
function fromEnvironment(node: Node): Uncertain {
  const items = isSeq(node) ? node.items : [node];
  const [first, last] = [items[0], items.length > 1 ? items.at(-1) : undefined];
  const why = `"${isScalar(first) ? String(first.value) : '!ENV'}" comes from the environment`;
  return new Uncertain(why, isScalar(last) ? toValue(scalarOf(last)) : undefined);
}

function scalarOf({ value, source = '' }: Scalar): unknown {
  if (value instanceof Date || (typeof value === 'boolean' && source.length === 1)) return source;
  if (typeof value !== 'number') return value;
  // Python wants a point in a float, and a sign in its exponent.
  if (/^[-+]?[\d._]+e\d+$|^[-+]?\d+e[-+]\d+$|^0\d*[89]\d*$/i.test(source) || Number.isNaN(value)) return source;
  return source.includes('.') ? new Float(value) : value;
}

function read(text: string): unknown {
  const document = parseDocument(text, { version: '1.1', uniqueKeys: false, logLevel: 'silent' });
  if (document.errors[0]) throw document.errors[0];
  visit(document, {
    Value(key, node) {
      if (node.tag === '!ENV') return Object.assign(new Scalar(fromEnvironment(node)), { anchor: node.anchor });
      if (isScalar(node) && (key !== 'key' || typeof node.value !== 'number')) node.value = scalarOf(node);
      return undefined;
    },
  });
  return document.toJS({ mapAsMap: true, maxAliasCount: 10_000 });
}

/** A file that cannot be read holds what nobody knows. */
export function pythonData(file: string, text: string): Value {
  try {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    if (!remembered.has(text)) remembered.set(text, read(text));
    return toValue(remembered.get(text));
  } catch (error) {
    const reason = /^\s*```/.test(text) ? 'it has a Markdown code fence' : messageOf(error).replace(/:?\n.*/s, '');
    return new Uncertain(`"${file}" cannot be read (${reason})`);
  }
}
