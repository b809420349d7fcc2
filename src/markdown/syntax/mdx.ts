import type { Extension } from 'micromark-util-types';
import { matchAt, matching } from './lookahead.ts';

const COMMENT = /<!--[^]*?-->/y;
const AUTOLINK = /<(https?:\/\/[^\s<>]+)>/y;
const HEADING_ID = /\{(?:\/\* *)?(#[\w.:-]+)(?: *\*\/)?\}(?=[ \t]*$)/my;

/** What generators allow in MDX, and MDX itself refuses. */
export function mdxLeniency(source: string): Extension {
  const tag = matching((offset) => {
    const comment = matchAt(source, offset, COMMENT)?.[0];
    if (comment) return { length: comment.length, toNode: () => ({ type: 'text', value: '' }) };
    const [whole, url] = matchAt(source, offset, AUTOLINK) ?? [];
    return whole && url
      ? { length: whole.length, toNode: () => ({ type: 'link', url, children: [{ type: 'text', value: url }] }) }
      : undefined;
  });
  const commentBlock = matching((offset) => {
    const comment = matchAt(source, offset, /<!--(?:(?!-->)[^])*-->[ \t]*$/my)?.[0];
    return comment ? { length: comment.length, toNode: () => ({ type: 'group', children: [] }) } : undefined;
  });
  // The JSX construct throws on these, rather than giving way to a paragraph that starts with one.
  const paragraphStart = matching((offset) => {
    const [whole, url] = matchAt(source, offset, new RegExp(`${AUTOLINK.source}[ \\t]*$`, 'my')) ?? [];
    return whole && url
      ? {
          length: whole.length,
          toNode: () => ({
            type: 'paragraph',
            children: [{ type: 'link', url, children: [{ type: 'text', value: url }] }],
          }),
        }
      : undefined;
  });
  const headingId = matching((offset) => {
    const [whole, id] = matchAt(source, offset, HEADING_ID) ?? [];
    return whole ? { length: whole.length, toNode: () => ({ type: 'text', value: `{${id}}` }) } : undefined;
  });
  return { flow: { 60: [{ ...commentBlock, concrete: true }, paragraphStart] }, text: { 60: tag, 123: headingId } };
}
