import { upgrade } from '@scalar/openapi-upgrader';
import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import type { Location, Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { asRecord, isRecord } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { isExternal, splitUrl } from '../../text/url.ts';

export type Part = Record<string, unknown>;

const SCHEMAS = '#/components/schemas/';
const MAX_HOPS = 20;

/** An OpenAPI document as version 3.1, whatever it was written in, with the other files that it refers to. */
export class Spec {
  readonly root: Part;
  readonly file: string;
  readonly problems: Problem[] = [];
  readonly #repo: Repository;
  readonly #documents = new Map<string, Part>();
  readonly #fileOf = new WeakMap<object, string>();
  readonly #lineOf: (path: string[]) => number;

  constructor(repo: Repository, file: string, written: Part) {
    this.#repo = repo;
    this.file = file;
    // YAML reads `swagger: 2.0` as a number.
    const versioned =
      'swagger' in written
        ? { ...written, swagger: '2.0' }
        : { ...written, openapi: String(written.openapi).replace(/^3$/, '3.0') };
    this.root = upgrade(versioned, '3.1') as Part;
    this.#documents.set(file, this.root);
    this.#lineOf = lineFinder(repo.text(file) ?? '');
  }

  /** Follows `$ref`s. One that leads nowhere, or off the machine, is reported, and gives an empty part. */
  resolve(value: unknown): Part {
    let part = asRecord(value);
    for (let hops = 0; typeof part.$ref === 'string' && hops < MAX_HOPS; hops++) {
      const from = this.#fileOf.get(part) ?? this.file;
      const { path, fragment } = splitUrl(part.$ref);
      const document = isExternal(part.$ref) ? undefined : this.#load(path ? joinPath(parentOf(from), path) : from);
      const keys = fragment
        .split('/')
        .slice(1)
        .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
      const target = keys.reduce<unknown>((node, key) => (Object(node) as Part)[key], document);
      if (target === undefined) {
        const text = this.#repo.text(from) ?? '';
        const line = lineAt(text, Math.max(0, text.indexOf(keys.at(-1) ?? path)));
        this.problems.push({
          code: 'api',
          file: from,
          line,
          message: `The reference "${part.$ref}" is not in the repository, so it is left out.`,
        });
      }
      part = asRecord(target);
    }
    return part;
  }

  /** The name of the schema that a part refers to, if it is one of the document's own. */
  schemaName(value: unknown): string | undefined {
    const { $ref } = asRecord(value);
    const name =
      typeof $ref === 'string' && $ref.startsWith(SCHEMAS) && !this.#fileOf.has(value as object)
        ? splitUrl($ref).fragment.slice(SCHEMAS.length - 1)
        : '';
    return Object.hasOwn(this.schemas, name) ? name : undefined;
  }

  get schemas(): Part {
    return asRecord(asRecord(this.root.components).schemas);
  }

  /** Where the first of some key paths stands in the file as it was written. */
  locate(...paths: string[][]): Location {
    return { file: this.file, line: paths.map(this.#lineOf).find(Boolean) ?? 1 };
  }

  #load(file: string): Part | undefined {
    if (!this.#documents.has(file) && /\.(json|ya?ml)$/i.test(file)) {
      const document = readDataFile(this.#repo, file, this.problems);
      const mark = (node: unknown): void => {
        if ((!isRecord(node) && !Array.isArray(node)) || this.#fileOf.has(node)) return;
        this.#fileOf.set(node, file);
        Object.values(node).forEach(mark);
      };
      mark(document);
      if (document) this.#documents.set(file, document);
    }
    return this.#documents.get(file);
  }
}

/** JSON is YAML too. The line is 0 for a path that is not there. */
function lineFinder(text: string): (path: string[]) => number {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, uniqueKeys: false });
  return (path) => {
    const parent = document.getIn(path.slice(0, -1));
    const key = isMap(parent)
      ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
      : undefined;
    return isScalar(key) ? lineCounter.linePos(key.range?.[0] ?? 0).line : 0;
  };
}
