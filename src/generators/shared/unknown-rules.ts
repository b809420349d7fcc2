// Settings that decide what is published, where only running the configuration would give their value.
import type { Setting } from '../../interpreter/setting.ts';
import type { Location, Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';

/** Tells whether a key of `owner` is made by code, and then reports that `covered` is withheld. */
export type RuleCheck = (owner: Setting, key: string, covered: string) => boolean;

/** `GlobExcludeDefault`, of Docusaurus, is the one import whose value we know. */
export function isDefaultExclusion(setting: Setting): boolean {
  return setting.packageExport()?.name === 'GlobExcludeDefault';
}

/** Where all of `owner` is unknown, a key counts only if the configuration's text has it. */
export function ruleCheck(repo: Repository, configFile: string, problems: Problem[]): RuleCheck {
  const mentionOf = (key: string, files: string[]): Location | undefined =>
    files.flatMap((file) => {
      const text = repo.text(file) ?? '';
      const index = text.search(new RegExp(String.raw`(?<![\w$-])${key}['"]?\s*[:=,}]`));
      return index < 0 ? [] : { file, line: lineAt(text, index) };
    })[0];
  return (owner, key, covered) => {
    const setting = owner.get(key);
    const unknown = [setting, ...setting.items()].find((item) => item.kind === 'unknown' && !isDefaultExclusion(item));
    if (!unknown) return false;
    const at = owner.keys().includes(key) ? unknown.location : mentionOf(key, [unknown.location.file, configFile]);
    if (at) problems.push(unknownRule(at, key, covered));
    return at !== undefined;
  };
}

function unknownRule(at: Location, key: string, covered: string): Problem {
  const message = `"${key}" cannot be read without running code, so ${covered} is withheld. Write it as plain data.`;
  return { code: 'withheld', ...at, message };
}

const STRING = /'([^'\\\n]*)'|"([^"\\\n]*)"|`([^`\\$]*)`/g;
const STRINGS = new RegExp(String.raw`^\s*(?:${STRING.source}|\[\s*(?:(?:${STRING.source})\s*(?:,\s*)?)*\])\s*[,}]`);

/**
 * The globs of a key in `part`, a piece of a script whose named exports the interpreter does not give.
 * With no such key there are none. If they are not plain text, that is reported and they exclude everything.
 */
export function globsWritten(repo: Repository, file: string, part: string, key: string, problems: Problem[]): string[] {
  const found = new RegExp(String.raw`(?<=[{,]\s*|^[ \t]*)${key}\s*(?::|(?=[,}]))`, 'm').exec(part);
  if (!found) return [];
  const [written] = STRINGS.exec(part.slice(found.index + found[0].length)) ?? [];
  if (written) return [...written.matchAll(STRING)].map(([text]) => text.slice(1, -1));
  const text = repo.text(file) ?? '';
  const line = lineAt(text, Math.max(0, text.indexOf(part)) + found.index);
  problems.push(unknownRule({ file, line }, key, 'every page of the collection'));
  return ['!**'];
}
