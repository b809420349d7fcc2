import { CssSyntaxError } from 'postcss';
import { hash } from '../cache/hash.ts';
import { readBlocks } from './blocks.ts';
import { wordsOf } from './classes.ts';
import { readRules } from './confine.ts';
import type { PageUse } from './page-use.ts';
import { selectStyles, type SiteRule, type Surroundings } from './select.ts';
import type { Aliases } from './selectors.ts';
import { readImport } from './urls.ts';

export interface SheetSources extends Surroundings {
  /** The CSS that the old theme put first. */
  theme: string;
  files: string[];
  aliases: Aliases;
  read(file: string): string;
}

/** All stylesheets of an old site, with what they import. */
export class SiteSheets {
  /** About those that cannot be read. */
  readonly notes: string[] = [];
  readonly #sources: SheetSources;
  readonly #rules: SiteRule[];
  readonly #classes: Set<string>;
  readonly #names: Set<string>;
  readonly #seen = new Set<string>();
  readonly #selected = new Map<string, string>();

  constructor(sources: SheetSources) {
    this.#sources = sources;
    const blocks = [...readBlocks(sources.theme), ...sources.files.flatMap((file) => this.#blocksOf(file, []))];
    this.#rules = readRules(blocks, sources.aliases);
    this.#classes = new Set(
      this.#rules.flatMap(({ selectors = [] }) => selectors.flatMap(({ classes }) => classes.flat())),
    );
    this.#names = new Set(
      this.#rules.flatMap(({ defines = '', declarations }) => [
        ...wordsOf(defines),
        ...declarations.flatMap(({ name, value }) => `${name} ${value}`.match(/--[\w-]+/g) ?? []),
      ]),
    );
  }

  /** The rules that a page needs. Most pages need the same, so each answer is kept. */
  forPage({ kind, classes, names, variables, scriptWords }: PageUse): string {
    const given = new Set([...classes, ...scriptWords]);
    // As in `button--${size}`.
    const starts = scriptWords.filter((word) => /\w[-_]+$/.test(word));
    const known = (list: string[]): string[] => [...new Set(list)].filter((name) => this.#names.has(name)).sort();
    const use = {
      kind,
      classes: [...this.#classes].filter((name) => given.has(name) || starts.some((start) => name.startsWith(start))),
      names: known(names),
      variables: known(variables),
    };
    const key = hash(use);
    if (!this.#selected.has(key)) this.#selected.set(key, selectStyles(this.#rules, use, this.#sources));
    return this.#selected.get(key) ?? '';
  }

  #blocksOf(file: string, around: string[]): SiteRule[] {
    if (this.#seen.has(file)) return [];
    this.#seen.add(file);
    try {
      return readBlocks(this.#sources.read(file)).flatMap((block) => {
        const within = [...around, ...block.within];
        const wanted = block.head.startsWith('@import') ? readImport(block.head) : undefined;
        const imported = wanted && this.#sources.find(wanted.url, file);
        return imported?.endsWith('.css')
          ? this.#blocksOf(imported, [...within, ...(wanted?.within ?? [])])
          : { ...block, within, file };
      });
    } catch (error) {
      if (!(error instanceof CssSyntaxError)) throw error;
      this.notes.push(`Not carried over: a stylesheet that cannot be read: ${error.reason} (${file}:${error.line}).`);
      return [];
    }
  }
}
