import type { Element } from 'hast';
import type { Node, PhrasingContent, Root } from 'mdast';
import { hash } from '../cache/hash.ts';
import type { Location, Loss, Problem, ProblemCode } from '../report/problem.ts';
import type { CodeBlock, Feature } from '../template/contract.ts';
import type { Notation } from './dialects/notation.ts';
import type { PageFiles } from './includes/page-files.ts';
import { Uses } from './islands/uses.ts';
import { slotFor, type EmbedRequest, type Figure, type ParseRequest, type Reference } from './parsed-page.ts';

/** For each dimension, the label of each of its values. */
export type Dimensions = Map<string, Map<string, string>>;

/** A text that was parsed as Markdown, and where it starts. */
export interface SourcePart {
  text: string;
  at: Location;
}

type Parse = (source: string, at: Location, context: PageContext) => Root;

/** What the transforms of one page share and collect. */
export class PageContext {
  readonly request: ParseRequest;
  readonly files: PageFiles;
  readonly notations: Notation[];
  readonly problems: Problem[] = [];
  readonly references: Reference[] = [];
  readonly embeds: EmbedRequest[] = [];
  readonly externalLinks: Reference[] = [];
  readonly blocks: CodeBlock[] = [];
  readonly figures: Figure[] = [];
  readonly uses = new Uses();
  readonly features = new Set<Feature>();
  /** The files being included, outermost first. */
  readonly chain: string[];
  /** Every file that was included as Markdown. */
  readonly partials = new Set<string>();
  /** What the page has come to with its includes, which can multiply. */
  readonly size = { bytes: 0, includes: 0 };
  /** The page's own text, and then all that was parsed for it. */
  readonly parts: SourcePart[] = [];
  /** Plain data that a dialect notes for its generator's navigation and links. */
  readonly facts: Record<string, unknown> = {};
  frontMatter: Record<string, unknown> = {};
  /** Its generator's templates have run, so a tag that is left belongs to no dialect. */
  hasRunTags = false;
  dimensions: Dimensions = new Map();
  /** Made from the page's own digest, which is one text that the page cannot contain. */
  readonly slotPrefix: string;
  readonly #trusted = new Map<string, Element>();
  readonly #parse: Parse;
  /** Where the text that is being parsed starts. */
  #start: Location;

  constructor(request: ParseRequest, source: string, files: PageFiles, notations: Notation[], parse: Parse) {
    this.notations = notations;
    this.request = request;
    this.files = files;
    this.size.bytes = source.length;
    this.chain = [request.file];
    this.slotPrefix = `slot${hash(source)}n`;
    this.#parse = parse;
    this.#start = { file: request.file, line: 1 };
  }

  /** Whether the repository shows that its docs are written for a generator. Only that generator's own code asks. */
  isFor(generator: string): boolean {
    return this.request.generators.includes(generator);
  }

  /** What a generator's site said about this page, if the docs are that site. Only that generator's own code asks. */
  settingsOf<T>(generator: string): T | undefined {
    return this.request.generators[0] === generator ? (this.request.settings as T | undefined) : undefined;
  }

  /** Parses further Markdown that stands at `at`. */
  parse(source: string, at: Location): Root {
    const outer = this.#start;
    this.parts.push({ text: source, at });
    this.#start = at;
    try {
      return this.#parse(source, at, this);
    } finally {
      this.#start = outer;
    }
  }

  /** Parses a title. One that would be a block, such as "1. Install", stays text. */
  parseInline(source: string, at: Location): PhrasingContent[] {
    if (source === '') return [];
    const [block] = this.parse(source, at).children;
    return block?.type === 'paragraph' ? block.children : [{ type: 'text', value: source }];
  }

  /** Where a node, or a line of the text that is being parsed, stands in the author's files. */
  locate(at: Node | number, linesDown = 0): Location {
    if (typeof at === 'number') return { file: this.#start.file, line: this.#start.line - 1 + at + linesDown };
    return { file: at.data?.file ?? this.request.file, line: (at.position?.start.line ?? 1) + linesDown };
  }

  report(code: ProblemCode, at: Location, message: string, cause?: string, loss?: Loss): void {
    this.problems.push({ code, ...at, message, ...(cause && { cause }), ...(loss && { loss }) });
  }

  /** Notes a URL, and returns the slot to write in its place. */
  refer(reference: Reference): string {
    return slotFor(this.slotPrefix, this.references.push(reference) - 1);
  }

  /** The URL as the author wrote it, for one that may be a slot. */
  written(url: string): string {
    return url.startsWith(this.slotPrefix)
      ? (this.references[parseInt(url.slice(this.slotPrefix.length))]?.url ?? url)
      : url;
  }

  /** Returns a stand-in for markup of our own, which then passes the sanitiser untouched. */
  trust(element: Element, tagName: 'div' | 'span'): Element {
    const dataTrusted = `${this.slotPrefix}-${this.#trusted.size}`;
    this.#trusted.set(dataTrusted, element);
    return { type: 'element', tagName, properties: { dataTrusted }, children: [] };
  }

  trusted(standIn: Element): Element | undefined {
    return this.#trusted.get(String(standIn.properties.dataTrusted));
  }
}
