// Astro renders `.mdoc` itself. This reads just enough to find its headings and links, and to show it if Astro cannot.
import { paragraph } from '../constructs/constructs.ts';
import { attributesOf, type Dialect } from './dialect.ts';

export const markdoc: Dialect = {
  sign: /\{%/,
  formats: ['markdoc'],
  lines: [
    {
      pattern: /^\{%((?:(?!%\}).)*)%\}$/,
      read([, text]) {
        const { title, label = title } = attributesOf(text);
        return { nodes: label ? [paragraph({ type: 'strong', children: [{ type: 'text', value: label }] })] : [] };
      },
    },
  ],
  spans: [
    {
      pattern: /\{% *(#[\w-]+)?.*?%\}/y,
      read: ([, id]) => ({ nodes: [{ type: 'text', value: id ? `{${id}}` : '' }] }),
    },
  ],
};
