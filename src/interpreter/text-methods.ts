import { cannotFollow, fromPlain, is, isPrimitive, tooMuch, type CallSite, type Regex, type Value } from './values.ts';

/** With primitive arguments, each of these is pure. */
const PLAIN = [
  'at',
  'charAt',
  'endsWith',
  'includes',
  'indexOf',
  'lastIndexOf',
  'localeCompare',
  'padEnd',
  'padStart',
  'repeat',
  'slice',
  'split',
  'startsWith',
  'substr',
  'substring',
  'toLowerCase',
  'toString',
  'toUpperCase',
  'trim',
  'trimEnd',
  'trimStart',
] as const;

export function callTextMethod(text: string, name: string, args: Value[], site: CallSite): Value {
  const { at, work } = site;
  if (!work.affordsText(sizeOf(text, name, args))) return tooMuch(at);
  const [first] = args;
  if (name === 'replace' || name === 'replaceAll') return replace(text, name, args, site);
  if (is('regex', first) && (name === 'match' || name === 'split'))
    return searched(() => text[name](compile(first)), site);
  const method = PLAIN.find((item) => item === name);
  if (!method || !args.every(isPrimitive)) return cannotFollow(at, args);
  if (method === 'split' && !work.affordsItems(text.length)) return tooMuch(at);
  try {
    return fromPlain(Reflect.apply(String.prototype[method], text, args), at);
  } catch {
    return cannotFollow(at);
  }
}

export function callRegexMethod(regex: Regex, name: string, [text]: Value[], site: CallSite): Value {
  if ((name !== 'test' && name !== 'exec') || !isPrimitive(text)) return cannotFollow(site.at, [text]);
  // One that remembers its position gives another answer each time.
  if (name === 'exec' && /[gy]/.test(regex.flags)) return cannotFollow(site.at);
  return searched(() => compile(regex)[name](String(text)), site);
}

/** The most text that a call can make. */
function sizeOf(text: string, name: string, [count]: Value[]): number {
  if (name === 'repeat') return text.length * (Number(count) || 0);
  return name.startsWith('pad') ? Math.max(text.length, Number(count) || 0) : text.length;
}

function compile({ source, flags }: Regex): RegExp {
  return new RegExp(source, flags);
}

function searched(search: () => unknown, { at, work }: CallSite): Value {
  const result = work.search(search);
  if (!result) return tooMuch(at);
  const { found } = result;
  if (!Array.isArray(found)) return fromPlain(found, at);
  return work.affordsItems(found.length) ? fromPlain([...(found as unknown[])], at) : tooMuch(at);
}

function replace(text: string, name: 'replace' | 'replaceAll', [wanted, by]: Value[], site: CallSite): Value {
  const isRegex = is('regex', wanted);
  if ((!isRegex && typeof wanted !== 'string') || (!isPrimitive(by) && !is('function', by)))
    return cannotFollow(site.at, [wanted, by]);
  const pattern = (): RegExp | string => (isRegex ? compile(wanted) : wanted);
  const matches: unknown[][] = [];
  const first = searched(() => text[name](pattern(), (...match: unknown[]) => (matches.push(match), '')), site);
  if (typeof first !== 'string') return first;
  if (!site.work.affordsItems(matches.length)) return tooMuch(site.at);
  if (isPrimitive(by)) {
    // Each `$` may stand for as much as the whole text.
    const most = String(by).length + (String(by).split('$').length - 1) * text.length;
    return site.work.affordsText(matches.length * most)
      ? searched(() => text[name](pattern(), String(by)), site)
      : tooMuch(site.at);
  }
  const parts = matches.map((match) =>
    by.call(
      match.map((part) => fromPlain(part, site.at)),
      site,
    ),
  );
  if (!parts.every(isPrimitive)) return cannotFollow(site.at, parts);
  if (!site.work.affordsText(parts.reduce<number>((sum, part) => sum + String(part).length, 0)))
    return tooMuch(site.at);
  let next = 0;
  return searched(() => text[name](pattern(), () => String(parts[next++])), site);
}
