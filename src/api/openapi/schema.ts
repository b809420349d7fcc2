import { slug } from 'github-slugger';
import { sample } from 'openapi-sampler';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { blocks, closeBlocks, code, fence, link, table } from '../../text/write-markdown.ts';
import type { Part, Spec } from './spec.ts';

/** How far the fields of unnamed objects are spelled out. Named schemas are links, so they cannot loop. */
const MAX_DEPTH = 4;
const LIMITS = ['default', 'minimum', 'maximum', 'minLength', 'maxLength', 'pattern'];

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const prose = (value: unknown): string => (typeof value === 'string' ? closeBlocks(value.trim()) : '');
export const schemaAnchor = (name: string): string => `schema-${slug(name, true)}`;

/** Writes JSON Schema as Markdown. */
export class SchemaWriter {
  readonly #spec: Spec;
  readonly #page: string;

  /** `page` is the file that describes the named schemas. */
  constructor(spec: Spec, page: string) {
    this.#spec = spec;
    this.#page = page;
  }

  /** A few words, such as "array of `string`". */
  type(value: unknown, depth = 0): string {
    const name = this.#spec.schemaName(value);
    const schema = this.#spec.resolve(value);
    if (name) {
      // A name alone does not say that it is a string or a list.
      const plain = depth === 0 && !schema.properties && (schema.type ?? schema.items) && schema.type !== 'object';
      return link(code(name), this.#page, schemaAnchor(name)) + (plain ? ` (${this.type(schema, 1)})` : '');
    }
    if (depth > MAX_DEPTH) return code('…');
    for (const [key, joint] of [
      ['oneOf', ' or '],
      ['anyOf', ' or '],
      ['allOf', ' and '],
    ] as const) {
      if (schema[key]) return [...new Set(listOf(schema[key]).map((item) => this.type(item, depth + 1)))].join(joint);
    }
    if (schema.items) return `array of ${this.type(schema.items, depth + 1)}`;
    const types = asList(schema.type ?? (schema.properties ? 'object' : 'any'))
      .map(code)
      .join(' or ');
    return asText(schema.format) ? `${types} (${code(String(schema.format))})` : types;
  }

  /** A description, with the values that are allowed. */
  notes(part: Part, value: unknown = part): string {
    const written = asRecord(value);
    // Before 3.1, a `$ref` could be given a description only by wrapping it in an `allOf`.
    const [wrapped, second] = listOf(written.allOf);
    const schema = { ...this.#spec.resolve(wrapped && !second ? wrapped : value), ...written };
    const literal = (item: unknown): string => code(JSON.stringify(item));
    const allowed = listOf(schema.enum ?? asRecord(schema.items).enum).concat('const' in schema ? [schema.const] : []);
    return [
      (part.deprecated ?? schema.deprecated) === true && '**Deprecated.**',
      prose(part.description ?? schema.description),
      allowed.length > 0 && `One of ${allowed.map(literal).join(', ')}.`,
      ...LIMITS.map(
        (key) =>
          key in schema && `${key.charAt(0).toUpperCase()}${key.slice(1).replace('L', ' l')}: ${literal(schema[key])}.`,
      ),
    ]
      .filter(Boolean)
      .join(' ');
  }

  /** A table of an object's fields. */
  fields(value: unknown): string {
    return table(['Field', 'Type', 'Description'], this.#rows(value, '', 0));
  }

  /** A body of one media type: its type, its fields and an example. */
  body(mediaType: string, media: Part): string {
    const example = this.example(mediaType, media);
    const shown =
      typeof example === 'string'
        ? fence('txt', example)
        : example !== undefined && example !== null && fence('json', JSON.stringify(example, null, 2));
    return blocks(
      media.schema ? `${code(mediaType)}: ${this.type(media.schema)}` : code(mediaType),
      this.fields(media.schema),
      shown,
    );
  }

  /** The author's example of a body or a parameter, or else one made from its schema. */
  example(mediaType: string, holder: Part, isRequest = false): unknown {
    const written = holder.example ?? this.#spec.resolve(Object.values(asRecord(holder.examples))[0]).value;
    return written ?? (/json|form/.test(mediaType) ? this.#sample(holder.schema, isRequest) : undefined);
  }

  #sample(schema: unknown, skipReadOnly: boolean): unknown {
    try {
      return schema
        ? sample(schema, { quiet: true, maxSampleDepth: MAX_DEPTH, skipReadOnly }, this.#spec.root)
        : undefined;
    } catch {
      // The sampler follows references only within one file. The fields are still listed.
      return undefined;
    }
  }

  #rows(value: unknown, prefix: string, depth: number): string[][] {
    if (depth > MAX_DEPTH || (depth > 0 && this.#spec.schemaName(value))) return [];
    const schema = this.#spec.resolve(value);
    const own = Object.entries(asRecord(schema.properties)).flatMap(([name, field]) => [
      [
        code(prefix + name) + (listOf(schema.required).includes(name) ? ' (required)' : ''),
        this.type(field),
        this.notes(asRecord(field)),
      ],
      ...this.#rows(field, `${prefix}${name}.`, depth + 1),
    ]);
    const parts = ['allOf', 'oneOf', 'anyOf'].flatMap((key) => listOf(schema[key]));
    const items = schema.items ? this.#rows(schema.items, `${prefix.replace(/\.$/, '')}[].`, depth + 1) : [];
    return [...parts.flatMap((part) => this.#rows(part, prefix, depth + 1)), ...own, ...items];
  }
}
