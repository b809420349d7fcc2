import type { Construct, Event, Extension } from 'micromark-util-types';
import { matchAt, matching } from './lookahead.ts';

const [UPPER_F, LOWER_F] = [70, 102];
const ADDRESS = /(?<![a-z])ftp:\/\/[\p{L}\p{N}][^\s<|]*/iuy;

/** Links a bare `ftp://` address, as github.com does and micromark does not. */
export function ftpLinkSyntax(source: string): Extension {
  if (!/ftp:\/\//i.test(source)) return {};
  const link = matching((offset) => {
    const url = withoutTrail(matchAt(source, offset, ADDRESS)?.[0] ?? '');
    if (url === '') return undefined;
    return { length: url.length, toNode: () => ({ type: 'link', url, children: [{ type: 'text', value: url }] }) };
  });
  const outsideLabels: Construct = {
    ...link,
    previous() {
      return matchAt(source, this.now().offset, ADDRESS) !== null && !this.events.some(opensLabel);
    },
    tokenize(effects, ok, nok) {
      return this.events.some(opensLabel) ? nok : link.tokenize.call(this, effects, ok, nok);
    },
  };
  return { text: { [UPPER_F]: outsideLabels, [LOWER_F]: outsideLabels } };
}

function opensLabel([, { type, _balanced: isClosed }]: Event): boolean {
  return (type === 'labelLink' || type === 'labelImage') && !isClosed;
}

/** Leaves out what belongs to the sentence: punctuation, an entity, and brackets that the address did not open. */
function withoutTrail(address: string): string {
  let unopened = address.split(')').length - address.split('(').length;
  let end = address.length;
  for (; end > 0; end--) {
    const last = address.charAt(end - 1);
    if (last === ';') end -= (/&[a-z]+$/i.exec(address.slice(Math.max(0, end - 32), end - 1))?.[0] ?? '').length;
    else if (last === ')' ? unopened-- <= 0 : !`?!.,:*_~'"]`.includes(last)) break;
  }
  return address.slice(0, end);
}
