import { SCRIPT_LIMITS } from '../report/limits.ts';
import type { Location } from '../report/problem.ts';
import { parentOf } from '../text/paths.ts';
import type { Repository } from '../repository/repository.ts';
import { asNamespace, hasExports, runModule } from './exports.ts';
import { evaluate } from './expressions.ts';
import { GLOBALS, partOf } from './globals.ts';
import { nodeModule, pathOfUrl, processOf, repositoryPath, scriptPath, scriptUrl } from './node-modules.ts';
import { parseScript } from './parse.ts';
import { findScript, isScript } from './resolve.ts';
import { Scope } from './scope.ts';
import { callable, cannotFollow, dictionary, is, tooMuch, unknown, type Dictionary, type Value } from './values.ts';
import { Work } from './work.ts';

export interface ScriptOptions {
  /** Where the generator would be started. By default, the file's own folder. */
  folder?: string;
  /** The names of packages' functions that return the configuration that they are given, such as `defineConfig`. */
  wrappers?: RegExp;
}

/** A file as `import` and as `require` see it. */
interface Module {
  imported(): Value;
  required(): Value;
}

const only = (value: Value): Module => ({ imported: () => value, required: () => value });

/** The files that one configuration is made of, each read once. */
export class Modules {
  readonly work = new Work();
  readonly #repo: Repository;
  readonly #options: Required<ScriptOptions>;
  readonly #read = new Map<string, Module>();

  constructor(repo: Repository, options: Required<ScriptOptions>) {
    this.#repo = repo;
    this.#options = options;
  }

  file(path: string, at: Location): Module {
    const file = findScript(this.#repo, path);
    if (file === undefined) return only(unknown(at, `"${path}" is not in the repository`));
    if (!isScript(file)) return only(unknown(at, `"${file}" is not JavaScript, TypeScript or JSON`));
    const known = this.#read.get(file);
    if (known) return known;
    if (this.#read.size >= SCRIPT_LIMITS.files || this.#repo.size(file) > SCRIPT_LIMITS.fileBytes)
      return only(tooMuch(at));
    return this.work.step(
      () => this.work.under(undefined, () => this.#load(file)),
      () => only(tooMuch(at)),
    );
  }

  #import(specifier: string, from: string, at: Location): Module {
    if (/^(\.\.?(\/|$)|\/)/.test(specifier)) {
      const path = repositoryPath(parentOf(from), specifier);
      return path === undefined ? only(unknown(at, `"${specifier}" is not in the repository`)) : this.file(path, at);
    }
    const name = specifier.replace(/^node:/, '');
    if (name === 'process') return this.#builtIn(processOf(this.#options.folder, at), at);
    const members =
      name === 'module' ? { createRequire: this.#createRequire() } : nodeModule(name, this.#repo, this.#options.folder);
    if (members) return this.#builtIn(partOf(name, members, at), at);
    return only({ ...unknown(at, `it comes from the package "${specifier}"`), origin: { package: specifier } });
  }

  #builtIn(value: Value, at: Location): Module {
    return { imported: () => asNamespace(value, at), required: () => value };
  }

  #load(file: string): Module {
    const at = { file, line: 1 };
    const statements = parseScript(file, this.#repo.text(file) ?? '');
    if (!Array.isArray(statements)) return this.#keep(file, only(statements));
    const commonJs = dictionary(at, [['exports', dictionary(at)]]);
    const scope = this.#scopeOf(file, commonJs).child();
    const exported = dictionary(at);
    const required = (): Value => commonJs.entries.get('exports');
    const isModule = hasExports(statements) || statements.some(({ type }) => type === 'TSExportAssignment');
    // It is kept before it is read, so that files that import each other see what there is so far.
    const module = this.#keep(
      file,
      isModule ? only(exported) : { required, imported: () => asNamespace(required(), at) },
    );
    if (file.endsWith('.json')) commonJs.entries.set('exports', statements.map((node) => scope.evaluate(node))[0]);
    else runModule(statements, scope, exported);
    return module;
  }

  #keep(file: string, module: Module): Module {
    this.#read.set(file, module);
    return module;
  }

  #scopeOf(file: string, commonJs: Dictionary): Scope {
    const scope = new Scope({
      file,
      work: this.work,
      evaluate,
      importAll: (specifier, at) => this.#import(specifier, file, at).imported(),
      isWrapper: (name) => this.#options.wrappers.test(name),
    });
    const [filename, dirname] = [scriptPath(file), scriptPath(parentOf(file))];
    const names = {
      ...GLOBALS,
      module: commonJs,
      exports: commonJs.entries.get('exports'),
      require: this.#require(file),
      process: (at: Location) => processOf(this.#options.folder, at),
      __filename: filename,
      __dirname: dirname,
      'import.meta': (at: Location) =>
        partOf('import.meta', { url: scriptUrl(file), filename, dirname, env: dictionary(at) }, at),
    };
    for (const [name, binding] of Object.entries(names)) scope.declare(name, binding);
    return scope;
  }

  #require(from: string): Value {
    const resolve = callable(([specifier], { at }) => {
      if (typeof specifier !== 'string') return cannotFollow(at, [specifier]);
      // A package is as well known by its name as by its path.
      const path = /^[./]/.test(specifier) ? repositoryPath(parentOf(from), specifier) : undefined;
      return path === undefined ? specifier : scriptPath(findScript(this.#repo, path) ?? path);
    });
    return callable(
      ([specifier], { at }) =>
        typeof specifier === 'string' ? this.#import(specifier, from, at).required() : cannotFollow(at, [specifier]),
      { resolve },
    );
  }

  #createRequire(): Value {
    return callable(([url], site) => {
      const path = pathOfUrl(url, site);
      if (is('unknown', path)) return path;
      const from = repositoryPath('', String(path));
      return from === undefined ? cannotFollow(site.at) : this.#require(from);
    });
  }
}
