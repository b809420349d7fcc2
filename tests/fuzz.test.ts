// Our own parsers must answer any text, within the bound. FUZZ_RUNS and FUZZ_SEED make a longer or another run.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { docstringToMarkdown, summaryOf } from '../src/api/python/docstring.ts';
import { findCalls } from '../src/generators/hugo/calls.ts';
import { GENERATORS, SYNTAXES } from '../src/generators/index.ts';
import { readConf } from '../src/generators/sphinx/conf.ts';
import { parseToctree, rstToctrees } from '../src/generators/sphinx/toctree.ts';
import { readScript } from '../src/interpreter/read-script.ts';
import { readAttributeList } from '../src/markdown/dialects/attribute-lists.ts';
import { parsePage } from '../src/markdown/parse-page.ts';
import { scanTags } from '../src/markdown/raw-html/html-tags.ts';
import { UserError } from '../src/report/errors.ts';
import { Repository } from '../src/repository/repository.ts';
import { Bound, TOO_COSTLY } from '../src/system/bound.ts';
import { docs, inputsOf } from './support/plan.ts';
import { makeFolder, write } from './support/repo.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const AT = { file: 'docs/page.md', line: 1 };

const words = (text) => text.split(' ').map((word) => word.replaceAll('·', ' '));
const COMMON = words(
  '\n \n\n · ···· \t a b 1 -1 " \' ` \\ ( ) [ ] { } , : = . / * _ # - | < > $ & % é 😀 \0 __proto__ constructor',
);
const HUGO = words(
  '{{<· ·>}} {{%· ·%}} {{</* */>}} {{<·/ tabs tab tabpane hint alert figure ref relref highlight details param include name= "a"',
);
const PYTHON = words(
  'project·=· exclude_patterns·=· """ r" f" +=· import· if·a: True None \\\n \\x \\u \\U99999999 \\N{',
);
const DOCSTRING = words(
  'Args:\n Returns:\n Parameters\n---\n :param·a: :type·a: :class:` >>>· ``` :: ..·note:: ..·toctree::\n :glob: @param `_',
);
const HTML = words(
  '<div </div> <a·href= <img·src= <!-- --> <script> <pre> <details> <summary> <table> <svg> /> &#x markdown="1"',
);
const ATTRIBUTES = words('{: {·. {# {:toc} {::comment} {:/} id= class= width= *[a]:· [^a] [^a]:·');
const BLOCKS = words(
  '```\n ```js· ~~~ ::: :::tip :::·details !!!·note ???+· ===·"a" ///·tab --8<--· >·[!NOTE] #· -· 1.· |-|-|\n $$ [[ ]] ![a]( [a]: ```{note} ```{list-table} ```{include}· {ref}` {{#include· <<<· <!--@include: <Tabs> </Tabs> <TabItem·value= </TabItem> import·A·from· part.md ++ == ^^ ?>·',
);
const LIQUID = words(
  '{{· ·}} {%· ·%} {%·raw·%} {%·endraw·%} {%·if·a·%} {%·endif·%} {%·include· {%·highlight·a·%} {%·endhighlight·%} {%·hint·style= {%·tabs·%} {%·tab·title= {%·endtab·%} site. page.',
);
const FRONT = words(
  '\ntitle:· \nslug:· \ntags:· \nsidebar:· \nhero:· \ndraft:· \ndate:· \nvariants:· \nredirect_from:· \n··-· \n··order:· &a· *a null true 2024-13-45 !!binary·',
);

/** Pieces of a syntax in any order. Some are repeated, to show a parser that backtracks. */
const soup = (...pieces) =>
  fc
    .array(
      fc.tuple(
        fc.oneof(...[COMMON, ...pieces].map((list) => fc.constantFrom(...list))),
        fc.constantFrom(1, 1, 1, 1, 1, 1, 2, 40),
      ),
      { maxLength: 30, size: 'max' },
    )
    .map((parts) => parts.map(([piece, times]) => piece.repeat(times)).join(''));

const METHODS =
  'at concat entries every exec filter find flat flatMap includes indexOf join lastIndexOf localeCompare map match padEnd pop push reduce repeat replace replaceAll slice sort splice split test toString unshift';
const FUNCTIONS =
  'String Number Object.keys Object.entries Object.assign Object.fromEntries JSON.parse JSON.stringify Array.from encodeURIComponent decodeURIComponent require require("path").join require("path").relative require("fs").readFileSync require("url").fileURLToPath new·URL new·Set new·RegExp';
const { script } = fc.letrec((tie) => {
  const value = tie('value');
  const shaped = (write, ...parts) => fc.tuple(...parts).map((items) => write(...items));
  const args = fc.array(value, { maxLength: 3 });
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        ...words(
          'a b f 0 -1 2 1e9 NaN null undefined "" "a" "%" "(" "\\ud800" "__proto__" /(a*)*/g [] [1,"a"] ({}) other process.env',
        ),
      ),
      shaped((items) => `[${items}]`, args),
      shaped((key, item, rest) => `({ [${key}]: ${item}, ...${rest} })`, value, value, value),
      shaped(
        (a, sign, b) => `((${a}) ${sign} (${b}))`,
        value,
        fc.constantFrom(...words('+ - ** === < && ?? in')),
        value,
      ),
      shaped((owner, key) => `(${owner})[${key}]`, value, value),
      shaped((owner, name, items) => `(${owner}).${name}(${items})`, value, fc.constantFrom(...words(METHODS)), args),
      shaped((name, items) => `${name}(${items})`, fc.constantFrom(...words(FUNCTIONS)), args),
      shaped((body) => `((a, ...b) => ${body})`, value),
      shaped((item) => `\`x\${${item}}\``, value),
    ),
    script: shaped(
      (a, b, key, item, result) =>
        `let a = ${a}, b = [a]; const f = (a) => ${b}; for (const [c] of b) a[${key}] = ${item}; export default { a, c: ${result} }`,
      ...Array(5).fill(value),
    ),
  };
});

function fuzz(texts, read, runs = RUNS) {
  fc.assert(
    fc.property(texts, (text) => {
      try {
        expect(new Bound().run(() => read(text))).not.toBe(TOO_COSTLY);
      } catch (error) {
        // A limit, which names the file.
        if (!(error instanceof UserError)) throw error;
      }
    }),
    { seed: SEED, numRuns: Math.ceil(runs) },
  );
}

test.each([
  ["Hugo's calls", soup(HUGO), (text) => findCalls(text, () => false)],
  ['conf.py', soup(PYTHON), readConf],
  ['toctrees', soup(DOCSTRING), (text) => [parseToctree(text, AT), rstToctrees(text, AT)]],
  ['docstrings', soup(DOCSTRING), (text) => [docstringToMarkdown(text), summaryOf(text)]],
  ['HTML tags', soup(HTML), scanTags],
  ['attribute lists', soup(ATTRIBUTES), readAttributeList],
])('%s', (_, texts, read) => fuzz(texts, read));

test('scripts', () => {
  const folder = makeFolder();
  fuzz(script, (text) => {
    write(folder, { 'config.js': text });
    return readScript(new Repository(folder), 'config.js', []).data();
  });
});

/** The generators whose dialects need their site's settings. */
const CONFIGS = {
  Hugo: { 'hugo.toml': 'baseURL = "/"\ncontentDir = "docs"' },
  Jekyll: { 'docs/_config.yml': 'title: Kit' },
  MkDocs: { 'mkdocs.yml': 'site_name: Kit' },
  Sphinx: { 'docs/conf.py': 'extensions = ["myst_parser"]' },
};

test.each(GENERATORS.map(({ name }) => name))('pages of %s', (name) => {
  const { repo, sources } = inputsOf({
    ...docs({ 'page.md': '', 'page.mdx': '', 'part.md': 'Part' }),
    ...CONFIGS[name],
  });
  const pages = fc.record({
    file: fc.constantFrom('docs/page.md', 'docs/page.md', 'docs/page.mdx'),
    front: fc.oneof(fc.constant('title: A'), soup(FRONT)),
    body: soup(BLOCKS, BLOCKS, HTML, ATTRIBUTES, name === 'Hugo' ? HUGO : LIQUID),
  });
  const read = ({ file, front, body }) => {
    write(repo.root, { [file]: `---\n${front}\n---\n${body}` });
    const request = { file, docs: 'docs', generators: [name], placeholders: [], packages: [], headingLinks: true };
    return parsePage(repo, { ...request, settings: sources.existing.settingsFor?.(file) }, SYNTAXES);
  };
  fuzz(pages, read, RUNS / 10);
});
