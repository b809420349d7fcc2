import { CONVENTIONS } from '../generators/index.ts';
import { mergeHints, type Hints } from '../markdown/front-matter/hints.ts';
import type { Problem } from '../report/problem.ts';
import { readDataFile } from '../repository/data-file.ts';
import type { Repository } from '../repository/repository.ts';
import { lineAt } from '../text/lines.ts';
import { asBoolean, asNumber, asRecord, asText, isRecord } from '../text/loose-values.ts';
import { splitPrefix } from '../text/number-prefix.ts';
import { joinPath, nameOf, parentOf, within } from '../text/paths.ts';

const FOLDER_FILES = ['_section.json', ...CONVENTIONS.flatMap(({ folderFiles = [] }) => folderFiles)];

/** Reads the JSON files that stand beside pages and in folders. */
export class HintFiles {
  readonly problems: Problem[] = [];
  readonly #repo: Repository;
  readonly #files = new Map<string, Record<string, unknown>>();
  readonly #devOnlyFolders = new Map<string, boolean>();

  constructor(repo: Repository) {
    this.#repo = repo;
  }

  forFolder(folder: string): Hints {
    const own = [...FOLDER_FILES, '_metadata.json'].map((name) => joinPath(folder, name));
    return mergeHints(
      ...own.map((file) => this.#hints(file, this.#read(file))),
      this.#listed(folder, [nameOf(folder)]),
    );
  }

  /** For a page or a `.link` file. */
  forFile(file: string): Hints {
    const stem = file.replace(/\.[^./]+$/, '');
    const own = [stem, file].map((name) => `${name}.meta.json`);
    return mergeHints(
      ...own.map((name) => this.#hints(name, this.#read(name))),
      this.#listed(file, [nameOf(stem), nameOf(file)]),
    );
  }

  /** Whether a file, or a folder between it and `root`, is only for previews. */
  isDevOnly(file: string, root: string): boolean {
    if (!within(root, file)) return false;
    for (let folder = parentOf(file); folder !== root; folder = parentOf(folder))
      if (this.#isDevOnlyFolder(folder)) return true;
    return this.forFile(file).draft === true;
  }

  #isDevOnlyFolder(folder: string): boolean {
    const isDevOnly = this.#devOnlyFolders.get(folder) ?? this.forFolder(folder).draft === true;
    this.#devOnlyFolders.set(folder, isDevOnly);
    return isDevOnly;
  }

  /** An entry of the `_metadata.json` in the folder above. */
  #listed(path: string, names: string[]): Hints {
    const file = joinPath(parentOf(path), '_metadata.json');
    const all = this.#read(file);
    const keys = [...names, splitPrefix(names[0] ?? '').name];
    const entry = [asRecord(all.items), all].flatMap((entries) => keys.map((key) => entries[key])).find(isRecord);
    return entry ? this.#hints(file, entry) : {};
  }

  #read(file: string): Record<string, unknown> {
    let values = this.#files.get(file);
    if (!values) this.#files.set(file, (values = readDataFile(this.#repo, file, this.problems) ?? {}));
    return values;
  }

  #hints(file: string, values: Record<string, unknown>): Hints {
    if (Object.keys(values).length === 0) return {};
    const read = <T>(key: string, as: (value: unknown) => T | undefined, expected: string): T | undefined => {
      const value = values[key] ?? undefined;
      const result = as(value);
      // In `_metadata.json`, an object is the entry of a page that happens to have this name.
      if (value !== undefined && result === undefined && !(isRecord(value) && nameOf(file) === '_metadata.json')) {
        const text = this.#repo.text(file) ?? '';
        const line = lineAt(text, Math.max(0, text.indexOf(key)));
        this.problems.push({
          code: 'metadata',
          file,
          line,
          message: `"${key}" must be ${expected}. The default applies.`,
        });
      }
      return result;
    };
    return {
      label: read('label', asText, 'text'),
      order: read('order', asNumber, 'a number') ?? read('position', asNumber, 'a number'),
      slug: read('slug', asText, 'text'),
      draft: read('devOnly', asBoolean, 'true or false'),
      collapsed: read('collapsed', asBoolean, 'true or false'),
      open: read(
        'open',
        (value) => (['same', 'new', 'embed'] as const).find((mode) => mode === asText(value)),
        'same, new or embed',
      ),
      directory: asText(asRecord(values.autogenerate).directory),
    };
  }
}
