import path from 'node:path';
import fc from 'fast-check';
import { toString } from 'hast-util-to-string';
import { toHast } from 'mdast-util-to-hast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { filesForModels } from '../src/site/for-models.ts';
import { redirectFiles } from '../src/site/redirects.ts';
import { mergeLayers } from '../src/site/site.ts';
import { htmlPath } from '../src/text/page-ids.ts';
import { page, plan } from './support/plan.ts';

const PIECES = [
  'a',
  'A',
  'b',
  'index',
  'README',
  '01-',
  '1.',
  '2',
  ' ',
  '-',
  '_',
  '.',
  '+',
  '#',
  '%',
  '%20',
  '&',
  "'",
  '(',
  '[',
  'é',
  'e\u0301',
  '指',
  '🙂',
  'en',
  'fr',
  '404',
  'pagefind',
  '.html',
  '.md',
  'all-pages',
  'constructor',
  '__proto__',
];
const name = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 })
  .map((pieces) => pieces.join(''))
  .filter((text) => !/^[. ]|[. ]$/.test(text));
const file = fc
  .tuple(fc.array(name, { minLength: 1, maxLength: 3 }), fc.constantFrom('.md', '.md', '.MD', '.markdown'))
  .map(([names, extension]) => names.join('/') + extension);

test('any tree of file names gives each page its own URL, and no dead link', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(file, { minLength: 1, maxLength: 12 }),
      fc.constantFrom('tree', 'tabs', 'index'),
      async (wanted, sidebar) => {
        // Disks differ in which names they keep apart, so only those that every disk does are used.
        const fold = (text) => text.normalize().toLowerCase();
        const prefixes = (text) => text.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
        const clashes = (a, b) =>
          prefixes(a).some((x) => prefixes(b).some((y) => fold(x) === fold(y) && (x !== y || x === a || y === b)));
        const files = wanted.filter((a, index) => !wanted.slice(0, index).some((b) => clashes(a, b)));
        const linkTo = (from, to) =>
          `[x](<./${path.posix.relative(path.posix.dirname(from), to).split('/').map(encodeURIComponent).join('/')}>)`;
        const site = await plan(
          Object.fromEntries(files.map((from) => [`docs/${from}`, files.map((to) => linkTo(from, to)).join('\n')])),
          { sidebar },
        );

        expect(Object.keys(site.ids)).toHaveLength(files.length);
        expect(site.problems.filter(({ code }) => code !== 'url-collision')).toEqual([]);
        const pages = site.articles.map(({ page: { id } }) => [htmlPath(id), '']);
        const served = mergeLayers([pages, filesForModels(site), redirectFiles(site)]);
        expect(new Set(pages.map(([path]) => path.toLowerCase())).size).toBe(pages.length);
        expect([...pages, ...filesForModels(site), ['index.html']].filter(([path]) => !served.has(path))).toEqual([]);

        const hrefs = (entries) => entries.flatMap((entry) => entry.href ?? hrefs(entry.entries));
        const isServed = (href) => served.has(decodeURIComponent(href.slice(3)).replace(/(^|\/)$/, '$1index.html'));
        for (const {
          page: { id },
        } of site.articles)
          expect([...site.urls(id), ...hrefs(site.navigation(id).sidebar)].filter((href) => !isServed(href))).toEqual(
            [],
          );
        for (const from of files) {
          const reached = site
            .urls(site.ids[`docs/${from}`])
            .slice(0, files.length)
            .map((href) => decodeURIComponent(href).replace(/^\/w\/|\/$|\.html$(?<=\/404\.html)/g, ''));
          expect(reached).toEqual(files.map((to) => site.ids[`docs/${to}`]));
        }
      },
    ),
    { seed: 8, numRuns: 200 },
  );
});

const WORDS = [
  'word',
  'é指',
  '--flag',
  '"a"',
  "it's",
  'a:b',
  '{id}',
  '{{ x }}',
  '$5',
  '$A/$B',
  '1 < 2',
  'a & b',
  '&amp;',
  '\\*',
  '*em*',
  '**strong**',
  '~~gone~~',
  '`a <b> :tada: $x$`',
  '[l](index.md)',
  '[m](gone.md#x)',
  'https://a.example/b_c',
  '[[',
  ']]',
  '!!',
  '::',
  '|',
  '%}',
  '==',
];
const line = fc
  .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 6 })
  .map((words) => `w ${words.join(' ')} .`);
const block = fc.oneof(
  line,
  fc.tuple(fc.constantFrom('## ', '- ', '1. ', '> ', '> - ', '    '), line).map((parts) => parts.join('')),
  fc.tuple(line, line).map(([a, b]) => `| h |\n| - |\n| ${a} |\n| ${b} |`),
  fc
    .tuple(
      fc.constantFrom(':::tip', '!!! note', '{{#include a}}', '{% raw %}a{% endraw %}', '<script>a</script>'),
      line,
    )
    .map((lines) => `~~~\n${lines.join('\n')}\n~~~`),
);

test("rewriting keeps a page's text, on the site and in its Markdown", async () => {
  const squeeze = (text) => text.replace(/\s/g, '');
  const textOnGitHub = (source) => squeeze(toString(toHast(unified().use(remarkParse).use(remarkGfm).parse(source))));
  await fc.assert(
    fc.asyncProperty(fc.array(block, { minLength: 1, maxLength: 6 }), async (blocks) => {
      const source = blocks.join('\n\n');
      const { text, markdown } = await page(source);
      expect([squeeze(text), textOnGitHub(markdown)]).toEqual([textOnGitHub(source), textOnGitHub(source)]);
    }),
    { seed: 8, numRuns: 200 },
  );
});
