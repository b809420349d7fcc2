import { compile, match } from 'path-to-regexp';
import { messageOf } from '../../report/errors.ts';
import type { Problem } from '../../report/problem.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { asRecord, asText } from '../../text/loose-values.ts';

/** Gives the path that a page's path in the docs is published under. */
export type Rewrite = (path: string) => string;

export function readRewrites(rewrites: Setting, problems: Problem[]): Rewrite {
  if (rewrites.kind === 'function') {
    // Tried once now, so that a function that cannot be followed is reported.
    rewrites.call('index.md').data();
    return (path) => asText(rewrites.call(path).peek()) ?? path;
  }
  const rules = Object.entries(asRecord(rewrites.data())).flatMap(([from, to]) => {
    try {
      return {
        matches: match(from.startsWith('^') ? new RegExp(from) : from),
        write: compile(`/${asText(to)}`, { validate: false }),
      };
    } catch (error) {
      const message = `The rewrite "${from}" cannot be read, so its pages keep their own URLs: ${messageOf(error)}.`;
      problems.push({ code: 'metadata', ...rewrites.get(from).location, message });
      return [];
    }
  });
  return (path) => {
    for (const { matches, write } of rules) {
      const found = matches(path);
      if (found) return write(found.params).slice(1);
    }
    return path;
  };
}

export function urlOfPath(path: string, isClean: boolean): string {
  const stem = path.replace(/\.md$/, '');
  if (/(^|\/)index$/.test(stem)) return stem.replace(/index$/, '');
  return isClean ? stem : `${stem}.html`;
}
