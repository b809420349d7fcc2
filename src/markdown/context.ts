import type { Element } from 'hast';
import type { Node } from 'mdast';
import { hash } from '../cache/hash.ts';
import type { Location, Problem, ProblemCode } from '../report/problem.ts';
import type { CodeBlock, Feature } from '../template/contract.ts';
import { slotFor, type ParseRequest, type Reference } from './parsed-page.ts';

/** What the transforms of one page share and collect. */
export class PageContext {
  readonly request: ParseRequest;
  readonly problems: Problem[] = [];
  readonly references: Reference[] = [];
  readonly blocks: CodeBlock[] = [];
  readonly features = new Set<Feature>();
  /** Made from the page's own digest, which is one text that the page cannot contain. */
  readonly slotPrefix: string;
  readonly #trusted = new Map<string, Element>();

  constructor(request: ParseRequest, source: string) {
    this.request = request;
    this.slotPrefix = `slot${hash(source)}n`;
  }

  /** Where a node, or a line of the page, stands in the author's files. */
  locate(at: Node | number, linesDown = 0): Location {
    const line = typeof at === 'number' ? at : (at.position?.start.line ?? 1);
    return { file: this.request.file, line: line + linesDown };
  }

  report(code: ProblemCode, at: Location, message: string): void {
    this.problems.push({ code, ...at, message });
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
