import type { Root as HtmlRoot } from 'hast';
import { h } from 'hastscript';
import type { Root, RootContent } from 'mdast';
import type { Location } from '../../report/problem.ts';
import { DataError } from '../../repository/data-formats.ts';
import { nameOf } from '../../text/paths.ts';
import type { Body, OpenedPage } from '../body.ts';
import type { PageContext } from '../context.ts';
import { readFrontMatter } from '../front-matter/front-matter.ts';
import { sourceFileSlot } from '../parsed-page.ts';
import { walk } from '../traversal/walk.ts';
import { attachImages, extractImages } from './images.ts';
import { respellMath } from './math.ts';
import { markdownIn, renderOutput } from './outputs.ts';
import { readNotebook, type Cell, type Notebook, type PlacedText } from './read-notebook.ts';
import { joinStreams } from './read-output.ts';

/** The cell magics that change a cell's language. */
const MAGIC = /^%%(bash|sh|html|javascript|js|sql|ruby|perl|latex|markdown|svg|R)\b/;

/**
 * Many lines of Markdown may share one line of JSON. So the notebook's texts are numbered as if they followed
 * each other in one file, and each number is traced to the real line at the end.
 */
class Numbering {
  readonly #lines: number[] = [];
  readonly #file: string;

  constructor(file: string) {
    this.#file = file;
  }

  /** Takes numbers for some real lines, and returns the place of the first. */
  add(lines: number[]): Location {
    const line = this.#lines.length + 1;
    for (const real of lines) this.#lines.push(real);
    return { file: this.#file, line };
  }

  trace(places: Location[]): void {
    for (const place of places) if (place.file === this.#file) place.line = this.#lines[place.line - 1] ?? 1;
  }
}

/** Reads a notebook as a page. Its first cell may hold front matter. */
export function parseNotebook(json: string, context: PageContext): OpenedPage {
  const numbering = new Numbering(context.request.file);
  const { language, cells } = readOrReport(json, numbering, context);
  const opening = cells[0]?.kind === 'code' ? undefined : cells[0]?.source;
  numbering.add(opening?.lines ?? []);
  // A cell that is all JSON is an example, and no front matter.
  const front = readFrontMatter(opening && !opening.text.startsWith('{') ? opening.text : '', context);
  if (opening && front.body !== '') opening.text = front.body;

  const parse = (): Body => {
    const children = cells.flatMap((cell) => renderCell(cell, language, numbering, context));
    const tree: Root = { type: 'root', children };
    const finish = (html: HtmlRoot): [string, string][] => {
      numbering.trace([...context.problems, ...context.references, ...context.figures]);
      walk(tree, 'island', (node) => void (node.children = node.data?.plain ?? node.children));
      addDownloadLink(html, context);
      return extractImages(html, tree, context);
    };
    return { tree, finish };
  };
  return { front, parse };
}

function readOrReport(json: string, numbering: Numbering, context: PageContext): Notebook {
  try {
    return readNotebook(json);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const message = `This notebook cannot be read (${error.message}), so its page has only a link to it. Repair its JSON, or leave it out with "exclude".`;
    context.report('notebook', numbering.add([error.line]), message);
    return { language: '', cells: [] };
  }
}

function renderCell(cell: Cell, language: string, numbering: Numbering, context: PageContext): RootContent[] {
  const markdown = (source: PlacedText): RootContent[] => parseCell(source, cell, numbering, context);
  if (cell.kind === 'markdown') return markdown(cell.source);
  const value = cell.source.text.replace(/\n+$/, '');
  const lang = cell.kind === 'code' ? (MAGIC.exec(value)?.[1]?.toLowerCase() ?? language) : '';
  // These two would be drawn, where a cell is to show its source.
  const code: RootContent = { type: 'code', value, lang: /^(math|mermaid|)$/.test(lang) ? undefined : lang };
  const outputs = joinStreams(cell.outputs).flatMap((output) => {
    const text = markdownIn(output);
    return text === undefined
      ? renderOutput(output, numbering.add([output.line]), context)
      : markdown({ text, lines: text.split('\n').map(() => output.line) });
  });
  return value.trim() === '' ? outputs : [code, ...outputs];
}

function parseCell(
  source: PlacedText,
  { attachments }: Cell,
  numbering: Numbering,
  context: PageContext,
): RootContent[] {
  const { text, lines } = respellMath(source);
  const at = numbering.add(lines);
  const tree = context.parse(text, at);
  for (const name of attachImages(tree, attachments)) {
    const line = at.line + text.slice(0, Math.max(0, text.indexOf(`attachment:${name}`))).split('\n').length - 1;
    context.report('notebook', { ...at, line }, `The cell has no attached image "${name}". Attach it again.`);
  }
  // The end of a section also ends any tag that the cell left open, as the end of a cell does in Jupyter.
  const hasHtml = tree.children.some(({ type }) => type === 'html');
  return hasHtml ? [{ type: 'island', children: tree.children, data: { hName: 'section' } }] : tree.children;
}

/** The link's text is the file's name, which reads the same in every language. */
function addDownloadLink(html: HtmlRoot, { request, slotPrefix }: PageContext): void {
  const link = h('a', { href: sourceFileSlot(slotPrefix), download: nameOf(request.file) }, nameOf(request.file));
  html.children.unshift(h('p.da-download', { dataPagefindIgnore: '' }, link), { type: 'text', value: '\n' });
}
