import type { Problem } from '../report/problem.ts';
import { parentOf } from '../text/paths.ts';
import { readDataFile } from '../repository/data-file.ts';
import type { Repository } from '../repository/repository.ts';
import { Modules, type ScriptOptions } from './modules.ts';
import { Setting } from './setting.ts';
import { fromPlain, is, unknown } from './values.ts';
import { Work } from './work.ts';

/**
 * The default export of a JavaScript, TypeScript or JSON file, read as data and never run. One that is a function
 * gives its result. What is unknown joins `problems` only when it is asked for.
 */
export function readScript(repo: Repository, file: string, problems: Problem[], options: ScriptOptions = {}): Setting {
  const { folder = parentOf(file), wrappers = /^defineConfig$/ } = options;
  const modules = new Modules(repo, { folder, wrappers });
  const site = { at: { file, line: 1 }, work: modules.work };
  let value = modules.file(file, site.at).imported();
  if (is('dictionary', value) && value.entries.has('default')) value = value.entries.get('default');
  if (is('function', value)) value = value.call([unknown(site.at, 'it depends on what the generator passes in')], site);
  return new Setting(value, '', site.at, { work: modules.work, problems });
}

/** A YAML or TOML file, for a generator that takes one in place of a script. */
export function readDataSettings(repo: Repository, file: string, problems: Problem[]): Setting {
  const at = { file, line: 1 };
  return new Setting(fromPlain(readDataFile(repo, file, problems), at), '', at, { work: new Work(), problems });
}
