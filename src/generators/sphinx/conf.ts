import { parse } from 'yaml';

const STRING = String.raw`"[^"\n]*"|'[^'\n]*'`;
const LITERAL = String.raw`${STRING}|[\[{](?:${STRING}|#.*\n|[\s,:\d])*[\]}]`;
const ASSIGNMENT = new RegExp(String.raw`^(\w+) *= *u?(${LITERAL}) *(?:#.*)?$`, 'gm');

/** What `conf.py` assigns as a string, or a flat list or dictionary, which YAML writes alike. It is never run. */
export function readConf(text: string): Record<string, unknown> {
  const entries = [...text.matchAll(ASSIGNMENT)].flatMap(([, name, literal = '']) => {
    try {
      return [[name, parse(literal, { logLevel: 'error' })]];
    } catch {
      return [];
    }
  });
  return Object.fromEntries(entries);
}
