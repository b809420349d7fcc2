import { findNodeAtLocation, parseTree, type Node as JsonNode } from 'jsonc-parser';
import { DataError, parseJson } from '../../repository/data-formats.ts';
import { asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { readOutput, textOf, type Output } from './read-output.ts';

/** A text of the notebook, with the line of the file that holds each of its lines. */
export interface PlacedText {
  text: string;
  lines: number[];
}

export interface Cell {
  kind: 'markdown' | 'code' | 'raw';
  source: PlacedText;
  /** For each name, the file in each media type. */
  attachments: Record<string, unknown>;
  outputs: Output[];
}

export interface Notebook {
  language: string;
  cells: Cell[];
}

/** Reads nbformat 3 or 4, without what its tags remove. Throws a `DataError` for anything else. */
export function readNotebook(json: string): Notebook {
  // Jupyter opens an empty file as a new notebook.
  if (json.trim() === '') return { language: '', cells: [] };
  const { cells, worksheets, metadata } = asRecord(parseJson(json));
  const root = parseTree(json, [], { allowTrailingComma: true });
  if (!root || !(Array.isArray(cells) || Array.isArray(worksheets))) throw new DataError('it has no list of cells', 1);
  const sheets: [unknown, JsonNode | undefined][] = Array.isArray(cells)
    ? [[cells, at(root, 'cells')]]
    : listOf(worksheets).map((sheet, index) => [asRecord(sheet).cells, at(root, 'worksheets', index, 'cells')]);
  const all = sheets.flatMap(([list, node]) => listOf(list).map((cell, index) => ({ cell, node: at(node, index) })));
  const lineOf = lineFinder(json);
  const { kernelspec, language_info: info } = asRecord(metadata);
  const language = [
    asRecord(info).name,
    asRecord(kernelspec).language,
    ...all.map(({ cell }) => asRecord(cell).language),
    /^python/.exec(String(asRecord(kernelspec).name))?.[0],
  ].find((name) => asText(name));
  return {
    language: asText(language)?.toLowerCase() ?? '',
    cells: all.flatMap(({ cell, node }) => readCell(cell, node, lineOf)),
  };
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function at(node: JsonNode | undefined, ...path: (string | number)[]): JsonNode | undefined {
  return node && findNodeAtLocation(node, path);
}

type LineOf = (node: JsonNode | undefined) => number;

/** Counts on from the last place, since most places are asked for in order. */
function lineFinder(json: string): LineOf {
  const starts = [...json.matchAll(/\n/g)].map(({ index }) => index);
  let line = 0;
  return (node) => {
    const offset = node?.offset ?? 0;
    while (line > 0 && (starts[line - 1] ?? 0) >= offset) line--;
    while ((starts[line] ?? Infinity) < offset) line++;
    return line + 1;
  };
}

function readCell(cell: unknown, node: JsonNode | undefined, lineOf: LineOf): Cell[] {
  if (!isRecord(cell)) throw new DataError('a cell is not an object', lineOf(node));
  const tags = listOf(asRecord(cell.metadata).tags).map((tag) => String(tag).replace('_', '-'));
  if (tags.includes('remove-cell')) return [];
  const key = 'input' in cell ? 'input' : 'source';
  const source = placedText(tags.includes('remove-input') ? '' : cell[key], at(node, key) ?? node, lineOf);
  const type = String(cell.cell_type);
  if (type === 'heading')
    source.text = `${'#'.repeat(Math.min(6, Math.max(1, Number(cell.level) || 1)))} ${source.text}`;
  const outputs = tags.includes('remove-output') ? [] : listOf(cell.outputs);
  return [
    {
      kind: KINDS.get(type) ?? 'raw',
      source,
      attachments: asRecord(cell.attachments),
      outputs: outputs.map((output, index) => readOutput(asRecord(output), lineOf(at(node, 'outputs', index)))),
    },
  ];
}

const KINDS = new Map<string, Cell['kind']>([
  ['markdown', 'markdown'],
  ['heading', 'markdown'],
  ['code', 'code'],
]);

/** A source is one string, or a list of pieces that usually have a line each. */
function placedText(value: unknown, node: JsonNode | undefined, lineOf: LineOf): PlacedText {
  const pieces = Array.isArray(value) ? value : [value];
  const lines: number[] = [];
  let row = 0;
  pieces.forEach((piece, index) => {
    const line = lineOf(node?.children?.[index] ?? node);
    const text = textOf(piece);
    const breaks = text.split('\n').length - 1;
    for (let step = 0; step <= breaks - Number(text.endsWith('\n')); step++) lines[row + step] ??= line;
    row += breaks;
  });
  lines[row] ??= lines.at(-1) ?? lineOf(node);
  return { text: textOf(value), lines };
}
