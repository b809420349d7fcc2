/** Every kind of problem, with the explanation that `docs/problems.md` is generated from. */
export const PROBLEM_CODES = {
  'broken-link': 'A link names a page or file that does not exist. Correct it, or exempt it from the check.',
  'broken-anchor': 'A link reaches its page, but no heading or anchor there has that name. Correct the `#fragment`.',
  'dead-link':
    'With `external_links`, a link to another site gets 404 or 410, or its host does not exist. Correct it, or exempt it from the check.',
  'missing-image': 'An image or video does not exist, or may not be published. Correct its path.',
  'letter-case': 'A link works only when letter case is ignored. The site follows it; github.com does not.',
  'url-collision':
    'Two files want one URL. Two pages are both published, one at another URL; a static file gives way to a page. Rename one, or set `slug`.',
  encoding: 'A file is not UTF-8, and its encoding was guessed. Save it as UTF-8.',
  'front-matter':
    'Front matter, or one of its values, cannot be read. The page is published without it, unless it may be a draft.',
  'unsafe-html':
    'A script, style, event handler or `javascript:` URL was removed, as on github.com. Use `head` in `config`, or `custom_css`.',
  'unsafe-path':
    'A link or symbolic link leads out of the repository, into `.git` or to a `.env` file. Nothing from there is published.',
  metadata:
    'A navigation file, such as `_section.json` or `mkdocs.yml`, or one of its values, cannot be read. The defaults apply.',
  math: 'KaTeX cannot read a formula, so its source is shown. Correct it, or write a literal dollar as `\\$`.',
  include:
    'An include names a file, region or line that does not exist, or files include each other in a cycle. The directive is shown instead.',
  mdx: 'An MDX or Markdoc page does not compile or render. Its text is published without its components.',
  component:
    "One of the project's React or Vue components does not compile or render, or needs a package that is not installed. The text inside it is kept.",
  variant: 'A section is marked for a dimension or value that front matter does not declare. It always shows.',
  latex: 'A `compile` fence could not be drawn, or TeX is not installed. Its source is shown.',
  api: 'A module, package or spec for reference pages cannot be read, a `:::` block names nothing, or a `$ref` leads nowhere. It is left out.',
  unsupported: 'A component, tag or import of another generator cannot be rendered. Its text is kept.',
  'docs-folder':
    'The docs may be in another folder than the one that was published. Name the right one with the `docs` input.',
  'unrendered-format':
    'Pages in a format such as reStructuredText or AsciiDoc are not rendered. Links to them lead to GitHub. Convert them, or `exclude` them.',
  'lfs-pointer': 'A file is a Git LFS pointer, so its content is missing. Set `lfs: true` on `actions/checkout`.',
  submodule: 'A submodule is not checked out, so its pages are missing. Set `submodules: true` on `actions/checkout`.',
  notebook: 'A notebook, or one of its outputs, cannot be shown. The notebook can still be downloaded.',
  withheld:
    'A pattern, condition or date that decides what is published cannot be evaluated, so all that it may cover is withheld.',
  'too-costly':
    'A template, pattern or script of the repository passes the limit of time or memory. What it would have made is left out.',
  stylesheet:
    'A `url()` or `@import` in custom CSS names a file that is missing or may not be published. It is left out.',
} as const;

export type ProblemCode = keyof typeof PROBLEM_CODES;

/** A place in the author's repository. */
export interface Location {
  file: string;
  line: number;
}

/** Something wrong with the docs that the build works around. The message says what, and what to do. */
export interface Problem extends Location {
  code: ProblemCode;
  message: string;
  /** What it shares with the problems that one change would mend, such as a missing file or a tag's name. */
  cause?: string;
  /** Set where a link has exactly one right path. */
  correction?: Correction;
  /** What readers lose, if that is not what is usual for its code. */
  loss?: Loss;
  /** The URL of the page that is missing, with no slash around it. A last `*` stands for any rest. */
  makes?: string;
  /** The problem that may have caused this one. */
  follows?: Origin;
}

/** From the most to the least. `content` is a part of a page, and `detail` leaves all its words to be read. */
export type Loss = 'pages' | 'content' | 'picture' | 'link' | 'detail' | 'nothing';

export type Origin = Pick<Problem, 'file' | 'line' | 'code'>;

/** The path of a link, as it is written and as it should be. */
export interface Correction {
  from: string;
  to: string;
}

/** The problems in reading order, each once. */
export function sortProblems(problems: Problem[]): Problem[] {
  const unique = new Map(problems.map((problem) => [formatProblem(problem), problem]));
  return [...unique.values()].sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line);
}

export function formatProblem({ file, line, code, message }: Problem): string {
  return `${file}:${line} ${code}: ${message}`;
}
