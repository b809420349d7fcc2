import { stringify } from 'yaml';
import { OPTION_ROWS, OUTPUTS } from '../src/options/table.ts';
import { PROBLEM_CODES } from '../src/report/problem.ts';
import { table } from '../src/text/write-markdown.ts';

const notice = (source: string): string => `Generated from ${source} by "npm run bundle".`;

function actionYml(): string {
  const metadata = {
    name: 'docs-action',
    description: "Turn a repository's Markdown into a Starlight site for GitHub Pages, with no configuration.",
    branding: { icon: 'book-open', color: 'blue' },
    inputs: Object.fromEntries(
      OPTION_ROWS.map(([name, row]) => [name, { description: row.description, required: false, default: row.default }]),
    ),
    outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, description]) => [name, { description }])),
    runs: { using: 'node24', main: 'dist/action/index.js' },
  };
  return `# ${notice('src/options/table.ts')}\n${stringify(metadata, { lineWidth: 0, singleQuote: true })}`;
}

function inputsPage(): string {
  const rows = OPTION_ROWS.map(([name, row]) => [
    `\`${name}\``,
    [row.description, row.default && `Default: \`${row.default}\`.`, row.actionOnly && 'Not in the CLI.']
      .filter(Boolean)
      .join(' '),
  ]);
  return [
    `<!-- ${notice('src/options/table.ts')} -->`,
    '# Inputs and outputs',
    'No input is required. The [CLI](cli.md) takes the same names as flags, with hyphens: `--custom-css`.',
    '## Inputs',
    table(['Input', 'Meaning'], rows),
    '## Outputs',
    `${table(
      ['Output', 'Meaning'],
      Object.entries(OUTPUTS).map(([name, text]) => [`\`${name}\``, text]),
    )}\n`,
  ].join('\n\n');
}

function problemsPage(): string {
  return [
    `<!-- ${notice('src/report/problem.ts')} -->`,
    '# Problems',
    'A problem is something wrong with the docs that the build works around. Each has a file, a line and a code:',
    '```text\ndocs/setup.md:14 broken-link: "instal.md" does not exist. Did you mean "install.md"?\n```',
    'Problems that one change would mend are shown together, and those that cost readers most come first: missing pages, then missing parts of pages, pictures, links and details. A link to what another problem says is missing stands below that problem, and still counts as one.',
    'The action logs them all, annotates ten causes, of as many codes as it can, and lists them in the job summary. With `strict: true`, any problem fails the step and nothing is uploaded.',
    `${table(
      ['Code', 'Meaning'],
      Object.entries(PROBLEM_CODES).map(([code, text]) => [`\`${code}\``, text]),
    )}\n`,
  ].join('\n\n');
}

/** The files that follow the tables in the source. */
export function generatedFiles(): [path: string, text: string][] {
  return [
    ['action.yml', actionYml()],
    ['docs/reference/inputs.md', inputsPage()],
    ['docs/reference/problems.md', problemsPage()],
  ];
}
