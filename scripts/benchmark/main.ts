import { appendFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { LIMITS } from '../../src/report/limits.ts';
import { formatSize } from '../../src/report/log.ts';
import { listFiles, writeTree } from '../../src/system/files.ts';
import { table } from '../../src/text/write-markdown.ts';
import { action, docmd, ours, stock, withHistory, type Contender } from './contenders.ts';
import { generateSite } from './generate.ts';
import { timePreview } from './preview.ts';
import { measure, median, type Sample } from './measure.ts';

const USAGE = `Usage: scripts/bench REPO [--docs DIR] [flags]
       scripts/bench --generate PAGES [--folders N] [flags]

  --runs N           Rounds to take the median of. Default: 3.
  --against LIST     Of stock and docmd, or "none". Default: stock,docmd.
  --history N        Also time our builds in a repository of N commits.
  --social-cards     Have our builds draw them.
  --dev              Time edits in the preview instead, from save to repaint in Chromium.
  --run-action PATH  Also time the whole action, under this stand-in for GitHub's runner, with an
                     empty cache and a warm one.`;

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    docs: text,
    generate: text,
    folders: text,
    runs: text,
    against: text,
    history: text,
    'run-action': text,
    'social-cards': { type: 'boolean' },
    dev: { type: 'boolean' },
    help: { type: 'boolean' },
  },
});
const { docs = 'docs', runs = '3', against = 'stock,docmd', generate, 'run-action': runner } = values;
if (values.help || (positionals.length === 0) === (generate === undefined) || !(Number(runs) >= 1)) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 1);
}

const work = path.join(tmpdir(), 'docs-action-bench');
const repo = path.resolve(positionals[0] ?? path.join(work, 'generated'));
if (generate) {
  rmSync(repo, { recursive: true, force: true });
  generateSite(repo, Number(generate), Number(values.folders ?? 1));
}
const pages = listFiles(path.join(repo, docs)).filter((file) => file.endsWith('.md'));
const edited = pages[Math.floor(pages.length / 2)] ?? '';

const contenders: Record<string, Contender> = {
  ours: ours(work, repo, docs, values['social-cards'] ? ['--social-cards'] : []),
};
if (values.dev) {
  console.log(await timePreview(contenders.ours as Contender, edited, Number(runs)));
  process.exit(0);
}
if (against.includes('stock')) contenders.stock = await stock(work, repo, docs);
if (against.includes('docmd')) contenders.docmd = docmd(work, repo, docs);
if (values.history) contenders.history = withHistory(work, repo, docs, Number(values.history));
if (runner) contenders.action = action(work, repo, docs, path.resolve(runner));

/** Each edit is new, so that no cache can have seen it. */
const append =
  (markdown: (mark: number) => string) =>
  (contender: Contender): void =>
    appendFileSync(path.join(contender.docs, edited), `\n\n${markdown(Date.now())}\n`);

const SCENARIOS: [name: string, contenders: string[], prepare: (contender: Contender) => void][] = [
  ['first build', ['ours', 'history', 'stock'], (contender) => contender.forget()],
  ['empty cache', ['action'], (contender) => contender.forget()],
  ['nothing changed', ['ours', 'action'], () => {}],
  ['text edited', ['ours', 'stock', 'docmd', 'action'], append((mark) => `A new paragraph, ${mark}.`)],
  [
    'heading and code added',
    ['ours', 'history', 'action'],
    append((mark) => `## Part ${mark}\n\n\`\`\`js\nconst mark = ${mark};\n\`\`\``),
  ],
  [
    'page added',
    pages.length + Number(runs) > LIMITS.pages ? [] : ['ours'],
    (contender) => writeTree(contender.docs, [[`added-${Date.now()}.md`, `# Added ${Date.now()}\n\nText.\n`]]),
  ],
];

// Nothing may be left of other docs. Then an untimed build of one page installs our toolchains.
for (const contender of Object.values(contenders)) contender.forget();
writeTree(work, [['tiny/README.md', '# Tiny']]);
for (const { command } of [contenders.ours, contenders.history].filter((contender) => contender !== undefined))
  await measure({ ...command, argv: [...command.argv, '--docs', '.', '--no-cache'], cwd: path.join(work, 'tiny') });

const samples = new Map<string, Sample[]>();
for (let round = 1; round <= Number(runs); round++) {
  for (const [scenario, names, prepare] of SCENARIOS) {
    for (const [name, contender] of Object.entries(contenders).filter(([key]) => names.includes(key))) {
      prepare(contender);
      contender.settle?.();
      const sample = await measure(contender.command);
      samples.set(`${name}: ${scenario}`, [...(samples.get(`${name}: ${scenario}`) ?? []), sample]);
      console.error(`round ${round}, ${name}: ${scenario}, ${sample.seconds.toFixed(2)} s`);
    }
  }
}

const medianOf = (row: string, field: keyof Sample): number =>
  median((samples.get(row) ?? []).map((sample) => sample[field]));
const baselines = ['ours: first build', 'stock: first build', 'docmd: text edited'].filter((row) => samples.has(row));
console.log(
  `${pages.length} pages; median of ${runs}; ${availableParallelism()} cores of ${cpus()[0]?.model}, ${formatSize(totalmem())}, Node ${process.versions.node}\n`,
);
const rows = [...samples.keys()]
  .sort()
  .map((row) => [
    row,
    `${medianOf(row, 'seconds').toFixed(2)} s`,
    `${((medianOf(row, 'seconds') / pages.length) * 1000).toFixed(1)} ms`,
    ...(['memory', 'size'] as const).map((field) => formatSize(medianOf(row, field))),
    ...baselines.map((baseline) => (medianOf(row, 'seconds') / medianOf(baseline, 'seconds')).toFixed(2)),
  ]);
const header = ['Build', 'Time', 'A page', 'Peak memory', 'Output', ...baselines.map((row) => `÷ ${row}`)];
console.log(table(header, rows));
