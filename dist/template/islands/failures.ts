// Turns what a compiler or a component throws into plain words.
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';

interface Thrown {
  message?: string;
  id?: string;
  loc?: { file?: string; line?: number };
  errors?: unknown[];
  cause?: unknown;
  /** Set on our own errors, whose words need no change. */
  reason?: string;
}

const slashed = (text: string): string => text.replaceAll('\\', '/');

/** Its author knows the repository's paths, and not those of the scratch folder. */
function firstLine(message: string): string {
  const [line = ''] = stripVTControlCharacters(message)
    .split('\n')
    .filter((item) => item.trim() && !/^(Build failed with|Transform failed with|\[plugin)/.test(item));
  return line
    .replaceAll(process.cwd() + path.sep, '')
    .replaceAll(`${slashed(process.cwd())}/`, '')
    .replace(/(?<![\w/])(\.{0,2}\/)*repo\//g, '')
    .replace(/^(\w*Error: |\[[\w/:-]+\] )+/, '')
    .replace(/[\s.]+$/, '')
    .slice(0, 200);
}

/** A clause that can follow "because". */
export function reasonOf(error: unknown): string {
  const { reason, message = String(error) } = Object(error) as Thrown;
  if (reason) return reason;
  const global = /^(window|document|navigator|localStorage|location|self) is not defined/.exec(message)?.[1];
  if (global) return `it uses "${global}" while the site is built, and only a browser has that`;
  if (message.startsWith('Element type is invalid')) return 'it is, or uses, a name that its module does not export';
  return `it fails with "${firstLine(message)}"`;
}

function compileReason(file: string, error: unknown): string {
  const { errors: [first] = [] } = Object(error) as Thrown;
  const { message = String(error), loc } = Object(first ?? error) as Thrown;
  const name = slashed(path.relative(process.cwd(), file));
  const where = name.startsWith('uses/') ? 'its code in the page' : name.replace(/^repo\/|^.*\/(?=node_modules\/)/, '');
  const line = loc?.line && name.startsWith('repo/') && !name.endsWith('.vue') ? `:${loc.line}` : '';
  return `${where}${line} does not compile: ${firstLine(message)}`;
}

/** The files that a failed build names, each with the reason. */
export function culpritsOf(error: unknown): [file: string, reason: string][] {
  const { id, loc, errors = [], cause } = Object(error) as Thrown;
  const inner = [...errors, ...(cause ? [cause] : [])].flatMap(culpritsOf);
  const file = (id ?? loc?.file)?.replace(/\?.*/s, '');
  return inner.length > 0 || !file ? inner : [[slashed(path.resolve(file)), compileReason(file, error)]];
}

/**
 * A module in the place of one that cannot be had. Any name can be imported from it, and only using one throws, so a
 * file that lists many components does not fall with one of them.
 */
export function standInFor(reason: string, isUsedAtOnce: boolean): string {
  return `const fail = () => { throw Object.assign(new Error(), { reason: ${JSON.stringify(reason)} }); };
${isUsedAtOnce ? 'fail();' : ''}
const names = new Proxy({}, { get: (_, name) => (name === 'then' ? undefined : absent) });
const get = (own, name) => (name === '__esModule' || name === 'then' ? undefined : fail());
const absent = new Proxy(function () {}.bind(), { apply: fail, construct: fail, get, getPrototypeOf: () => names });
module.exports = absent;`;
}
