import fc from 'fast-check';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { withQuickAutolinks, withQuickSearch } from '../../src/markdown/syntax/autolinks.ts';
import { toMarkdown } from '../../src/markdown/output/to-markdown.ts';
import { page } from '../support/plan.ts';

const PIECES = ['a.b+c@example.com', 'HTTPS://example.com/a_b*c*', 'www.example.com', 'what', 'hello', '@', '.', '1'];
const MARKS = [' ', '\n', '\n\n', '\n> ', '\n- ', '\t', '*', '_', '[', ']', '(', ')', '\\', '#', '|', '&', '`'];
const pages = fc.array(fc.constantFrom(...PIECES, ...MARKS), { size: 'medium' }).map((parts) => parts.join(''));
const SEEDED = { seed: 1, numRuns: 300 };

const stock = () => unified().use(remarkParse).use(remarkGfm, { tablePipeAlign: false });

test('autolinks are read as GFM reads them', () => {
  fc.assert(
    fc.property(pages, (source) => {
      const quick = stock().use(function () {
        const data = this.data();
        data.micromarkExtensions = data.micromarkExtensions.map((syntax) => withQuickAutolinks(syntax, source));
        data.fromMarkdownExtensions = data.fromMarkdownExtensions.flat().map(withQuickSearch);
      });
      expect(quick.parse(source)).toEqual(stock().parse(source));
    }),
    SEEDED,
  );
});

test('text is escaped as remark escapes it', () => {
  const writer = stock().use(remarkStringify, { bullet: '-', rule: '-' });
  fc.assert(
    fc.property(pages, (source) => {
      const tree = writer.parse(source);
      expect(toMarkdown(tree)).toBe(writer.stringify(tree));
    }),
    SEEDED,
  );
});

test.each([
  ['Get ftp://example.com/a_b_/c*d*e.', ['ftp://example.com/a_b_/c*d*e']],
  ['(FTP://example.com/a(1)), **ftp://example.org**', ['FTP://example.com/a(1)', 'ftp://example.org']],
  ['ftp://me@example.com/a&amp;', ['ftp://me@example.com/a']],
  ['|a|b|\n|-|-|\n|ftp://example.com|c|', ['ftp://example.com']],
  ['[ftp://example.com](https://example.org) ftp://example.net', ['https://example.org', 'ftp://example.net']],
  ['`ftp://example.com` sftp://example.com ftp:// ftp://.', []],
])('the ftp links of %j', async (source, urls) => {
  expect(await page(source)).toMatchObject({ urls, messages: [] });
});
