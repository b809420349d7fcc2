import type { ElementContent } from 'hast';
import { h } from 'hastscript';
import type { RootContent } from 'mdast';
import type { Location } from '../../report/problem.ts';
import { asNumber, asRecord } from '../../text/loose-values.ts';
import { paragraph } from '../constructs/constructs.ts';
import type { PageContext } from '../context.ts';
import { htmlAsMarkdown, readHtmlOutput } from './html-output.ts';
import { imageIn } from './images.ts';
import { textOf, type Output } from './read-output.ts';
import { terminalNodes, terminalText } from './terminal.ts';

declare module 'mdast' {
  interface Data {
    /** What stands for an output in the page's Markdown. */
    plain?: RootContent[];
  }
}

const WIDGET = 'application/vnd.jupyter.widget-view+json';

/** Values that tools store for each other, which Jupyter does not show either. */
const RECORD = /^application\/(papermill|scrapbook)\./;

/** Python's text for an object that has none. */
const NO_TEXT = /^<[\w.]+(?: object)?(?: at 0x[\da-f]+)?>$/i;

/** The Markdown of an output that is to be read as a cell is. */
export function markdownIn({ data }: Output): string | undefined {
  const latex = textOf(data['text/latex']).trim();
  // A picture of a formula is worse than the formula, but other LaTeX may be beyond KaTeX.
  if ('text/html' in data || (imageIn(data) && !latex.startsWith('$'))) return undefined;
  const formula = /\$|\\begin\{/.test(latex) ? latex : latex && `$$${latex.replace(/^\\[[(]|\\[\])]$/g, '')}$$`;
  return textOf(data['text/markdown']) || formula || undefined;
}

/** Shows an output in the richest of its media types that needs no script. */
export function renderOutput(output: Output, at: Location, context: PageContext): RootContent[] {
  const { data, kind } = output;
  const shown = (children: ElementContent[], plain: RootContent[]): RootContent[] => {
    const hChildren = [context.trust(h('div.da-output', { dataKind: kind }, children), 'div')];
    return [{ type: 'island', children: [], data: { hName: 'div', hChildren, plain } }];
  };
  const html = 'text/html' in data ? readHtmlOutput(textOf(data['text/html']), at, context) : undefined;
  if (html?.nodes.length) return shown(html.nodes, htmlAsMarkdown(html.nodes));

  const text = textIn(data);
  const image = imageIn(data);
  if (image) {
    const { width, height } = asRecord(output.metadata[image.type]);
    const alt = /^[^<\n]{1,200}$/.test(text) ? text : 'Output';
    const properties = { src: image.url, alt, width: asNumber(width), height: asNumber(height) };
    return shown([h('img', properties)], [paragraph({ type: 'image', url: image.url, alt })]);
  }

  const hasText = text.trim() !== '' && !NO_TEXT.test(text.trim());
  const lost = lostType(data, html?.needsScript ?? false, hasText);
  if (lost) {
    const message = `An output of type ${lost} cannot be shown, since it needs a script or is damaged. Store it as an image, or tag its cell "remove-output".`;
    context.report('notebook', at, message, lost);
  }
  // HTML that shows nothing, such as a stylesheet, has no text worth showing either.
  if (!hasText && (lost || html || text.trim() === '')) return [];
  return shown(
    [h('pre', { tabIndex: 0 }, h('samp', terminalNodes(text)))],
    [{ type: 'code', value: terminalText(text) }],
  );
}

function textIn(data: Output['data']): string {
  const json = data['application/json'];
  const text = textOf(data['text/plain']);
  if (json === undefined || (text !== '' && !NO_TEXT.test(text))) return text;
  return typeof json === 'string' ? json : JSON.stringify(json, undefined, 2);
}

/** The media type whose content the reader does not get. Text stands in for a widget, but not for a chart. */
function lostType(data: Output['data'], needsScript: boolean, hasText: boolean): string | undefined {
  if (hasText && WIDGET in data) return undefined;
  if (needsScript) return 'text/html';
  const others = Object.keys(data).filter((type) => !/^text\/(plain|html)$/.test(type) && !RECORD.test(type));
  return others.find((type) => !hasText || /^image\/|pdf|plotly|vega/.test(type));
}
