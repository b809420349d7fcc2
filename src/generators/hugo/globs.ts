import { linear } from '../shared/patterns.ts';

const WILDCARDS: Record<string, string> = { '**': '.*', '*': '[^/]*', '?': '[^/]' };

/** A glob as Hugo reads it: in any letter case, and with a `**` that crosses slashes anywhere. Nothing if it is malformed. */
export function readGlob(glob: string): RegExp | undefined {
  let depth = 0;
  const source = glob.replace(/\*\*|\\.|\[[^\]]+\]|[^\w/]/gsu, (part) => {
    if (part === '{') return (depth++, '(?:');
    if (part === '}' && depth > 0) return (depth--, ')');
    if (part === ',' && depth > 0) return '|';
    if (part.startsWith('[')) return part.replace(/^\[!/, '[^');
    return (
      WILDCARDS[part] ??
      `\\x{${part
        .replace(/^\\(?=.)/s, '')
        .codePointAt(0)
        ?.toString(16)}}`
    );
  });
  // A bracket that is never closed could pair up with a later one.
  return /(?<!\\)\[[^\]]*$/.test(glob) ? undefined : linear(`(?is)^${source}$`);
}

/** A list of globs, where `! ` in front leaves out and the first to match decides. */
export function readGlobList(globs: string[]): ((text: string) => boolean) | undefined {
  const rules = globs.map((glob) => ({ admits: !glob.startsWith('! '), pattern: readGlob(glob.replace(/^! /, '')) }));
  if (rules.some(({ pattern }) => !pattern)) return undefined;
  return (text) => rules.find(({ pattern }) => pattern?.test(text))?.admits ?? !rules.some(({ admits }) => admits);
}
