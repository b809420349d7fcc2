import { escapeHtml } from '../../text/escape-html.ts';
import { isProperty, type Parameter, type PythonSymbol } from './modules.ts';

/** The URL of the entry that a name in an annotation means, if it has one. */
export type LinkTo = (name: string) => string | undefined;

const WIDTH = 72;

/** A symbol's signature as HTML, in which the project's own types are links. A class takes `parameters` as it is called. */
export function signatureOf(
  symbol: PythonSymbol,
  name: string,
  linkTo: LinkTo,
  parameters = symbol.parameters,
): string {
  const type = (written: string): string =>
    written
      .split(/([A-Za-z_][\w.]*)/)
      .map((part, index) => {
        const url = index % 2 === 1 && !/Literal\[/.test(written) ? linkTo(part) : undefined;
        return url ? `<a href="${escapeHtml(url)}">${part}</a>` : escapeHtml(part);
      })
      .join('');
  const keyword = (word: string): string => `<span class="da-keyword">${word}</span> `;
  const bold = `<b>${escapeHtml(name)}</b>`;
  const typed = (written: string): string => (written ? `: ${type(written)}` : '');
  const parameter = (item: Parameter): string => {
    const equals = item.type ? ' = ' : '=';
    return escapeHtml(item.name) + typed(item.type) + (item.default && equals + escapeHtml(item.default));
  };
  const list = (items: string[], end: string): string => {
    const width = (name + items.join(', ') + end).replace(/<[^>]*>/g, '').length;
    return width <= WIDTH
      ? `(${items.join(', ')})${end}`
      : `(${items.map((item) => `\n    ${item},`).join('')}\n)${end}`;
  };

  const decorators = symbol.decorators.map((decorator) => `@${escapeHtml(decorator)}\n`).join('');
  const line = (): string => {
    if (symbol.kind === 'variable' || isProperty(symbol))
      return bold + typed(symbol.type) + (symbol.value && ` = ${escapeHtml(symbol.value)}`);
    if (symbol.kind === 'function')
      return (
        keyword(symbol.isAsync ? 'async def' : 'def') +
        bold +
        list(parameters.map(parameter), symbol.type && ` -&gt; ${type(symbol.type)}`)
      );
    const items = parameters.length > 0 ? parameters.map(parameter) : symbol.bases.map(type);
    return keyword('class') + bold + (items.length > 0 ? list(items, '') : '');
  };
  return `<pre class="da-signature"><code>${decorators}${line()}</code></pre>`;
}
