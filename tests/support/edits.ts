import { existsSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { listFiles } from '../../src/system/files.ts';
import { read, svg, write } from './repo.ts';

/** A small site in which pages depend on each other, on an image, on an include and on metadata. */
export const EDITABLE = {
  'README.md': '# Home\n\nSee [setup](docs/guide/setup.md#steps) and [gone](docs/gone.md).',
  'docs/guide/setup.md': '# Setup\n\nFirst words.\n\n## Steps\n\n![A](../a.svg)\n\n```js file=../../src/a.js\n```',
  'docs/guide/use.md':
    '# Use\n\n[Steps](setup.md#steps)\n\n{{#include ../_part.md}}\n\n```html\n<p v-if="a">{{ b }}</p>\n```',
  'docs/faq.md': '# FAQ\n\n[Use](guide/use.md) $x$',
  'docs/_part.md': 'Shared [home](/README.md)',
  'docs/a.svg': svg('red'),
  'src/a.js': 'let a;',
};

const pagesOf = ({ repo }) =>
  listFiles(path.join(repo, 'docs'), 'docs/').filter((file) => /\/[^_/][^/]*\.md$/.test(file));
const pick = (site, number) => pagesOf(site)[number % pagesOf(site).length];
const append = (site, file, text) => write(site.repo, { [file]: `${read(site.repo, file)}\n\n${text}` });

/** Each changes a site, `{ repo, options }`, in a way that a number picks. */
export const EDITS = {
  'change text': (site, number) => append(site, pick(site, number), `Words ${number}.`),
  'change code': (site, number) =>
    append(
      site,
      pick(site, number),
      `\`\`\`${['vue', 'md', 'html'][number % 3]}\n<p v-if="a">{{ ${number} }}</p>\n\`\`\``,
    ),
  'change a description': (site, number) =>
    write(site.repo, { 'README.md': read(site.repo, 'README.md').replace('See', `"<${number}>" & See`) }),
  'add a page': (site, number) =>
    write(site.repo, { [`docs/${['gone', 'guide/new', 'new/one', 'fr/faq'][number % 4]}.md`]: `# New ${number}` }),
  'rename a page': (site, number) =>
    renameSync(path.join(site.repo, pick(site, number)), path.join(site.repo, `docs/moved-${number}.md`)),
  'delete a page': (site, number) => pagesOf(site).length > 1 && rmSync(path.join(site.repo, pick(site, number))),
  'rename a heading': (site, number) => {
    for (const file of pagesOf(site))
      write(site.repo, { [file]: read(site.repo, file).replace(/^## Steps.*/m, `## Steps ${number}`) });
  },
  'change an image': (site, number) => write(site.repo, { 'docs/a.svg': svg('blue', number) }),
  'change an include': (site, number) => {
    if (number % 3 === 0 && existsSync(path.join(site.repo, 'src/a.js'))) rmSync(path.join(site.repo, 'src/a.js'));
    else write(site.repo, { 'src/a.js': `let a = ${number};` });
    append(site, 'docs/_part.md', `Part ${number}`);
  },
  'change metadata': (site, number) =>
    write(site.repo, {
      'docs/guide/_section.json': `{"label":"L${number}"}`,
      'docs/placeholders.json': `{"${number % 2 ? 'Words' : 'First'}":""}`,
    }),
  'change an option': (site, number) =>
    Object.assign(
      site.options,
      [{ title: `T${number}` }, { sidebar: 'tabs' }, { exclude: 'a.svg' }, { readme: 'false' }][number % 4],
    ),
};

const number = fc.nat(999);
export const anyEdits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), number), {
  minLength: 1,
  maxLength: 8,
});

/** Every kind of edit once, in any order. */
export const everyEdit = fc
  .shuffledSubarray(Object.keys(EDITS), { minLength: Object.keys(EDITS).length })
  .chain((names) => fc.tuple(...names.map((name) => fc.tuple(fc.constant(name), number))));
