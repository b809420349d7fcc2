import type { Problem } from '../../report/problem.ts';
import { runModule } from '../../interpreter/exports.ts';
import { evaluate } from '../../interpreter/expressions.ts';
import { GLOBALS } from '../../interpreter/globals.ts';
import { parseScript } from '../../interpreter/parse.ts';
import { Scope } from '../../interpreter/scope.ts';
import { Setting } from '../../interpreter/setting.ts';
import { dictionary, unknown } from '../../interpreter/values.ts';
import { Work } from '../../interpreter/work.ts';
import { lineAt } from '../../text/lines.ts';

const SCRIPT = /<!--[^]*?-->|<script\b[^>]*>([^]*?)<\/script/gi;
const ASSIGNMENT = /^[ \t]*(?:(?:window|self)\.|var )?\$docsify[ \t]*=(?!=)/m;

/** What a script of `index.html` assigns to `$docsify`, read as data and never run. */
export function readSettings(file: string, html: string, problems: Problem[]): Setting {
  const found = [...html.matchAll(SCRIPT)].find(([, code = '']) => ASSIGNMENT.test(code));
  const at = { file, line: lineAt(html, found?.index ?? html.indexOf('$docsify')) };
  const work = new Work();
  const unread = unknown(at, 'no script here assigns an object to "window.$docsify"');
  const statements = parseScript(
    file,
    '\n'.repeat(at.line - 1) + (found?.[1] ?? '').replace(ASSIGNMENT, 'export default '),
  );
  if (!Array.isArray(statements)) return new Setting(statements, '', at, { work, problems });
  const scope = new Scope({ file, work, evaluate, importAll: () => unread, isWrapper: () => false });
  for (const [name, binding] of Object.entries(GLOBALS)) scope.declare(name, binding);
  const exported = dictionary(at);
  work.step(
    () => runModule(statements, scope.child(), exported),
    () => undefined,
  );
  return new Setting(exported.entries.get('default') ?? unread, '', at, { work, problems });
}
