import path from 'node:path';
import { hash } from '../cache/hash.ts';
import type { Figure } from '../markdown/parsed-page.ts';
import type { Problem } from '../report/problem.ts';
import { readIfPresent, writeTree } from '../system/files.ts';
import { withScratch } from '../system/lifetime.ts';
import { mapOnCores } from '../system/parallel.ts';
import { lastLines, run, type RunResult } from '../system/process.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';

const TIME_LIMIT_SECONDS = 20;
const NO_TEX =
  'TeX is not installed, so the source is shown. On Ubuntu or Debian, install texlive-latex-base, texlive-pictures and dvisvgm before this step.';

type Outcome = { svg: string } | { fault: string; line?: number };

export interface Drawings {
  /** By the figure's key. */
  svgs: Map<string, string>;
  problems: Problem[];
}

/** Draws the figures that the store does not have. A failure is not stored, since installing a package may end it. */
export async function drawFigures({ machine, store }: BuildTools, figures: Figure[]): Promise<Drawings> {
  const outcomes = new Map<string, Outcome>();
  await mapOnCores([...new Set(figures.map(({ document }) => document))], async (document) => {
    const key = `latex:${hash(document)}`;
    const outcome =
      store.get<Outcome>(key) ?? (await withScratch(machine.tempDir, (folder) => compile(document, folder)));
    if ('svg' in outcome) store.set(key, outcome);
    outcomes.set(document, outcome);
  });
  const drawings: Drawings = { svgs: new Map(), problems: [] };
  for (const { key, document, file, line, lines } of figures) {
    const outcome = outcomes.get(document) as Outcome;
    if ('svg' in outcome) drawings.svgs.set(key, outcome.svg);
    else
      drawings.problems.push({
        code: 'latex',
        file,
        line: line + Math.min(outcome.line ?? 0, lines),
        message: outcome.fault,
      });
  }
  return drawings;
}

async function compile(document: string, folder: string): Promise<Outcome> {
  writeTree(folder, [['figure.tex', document]]);
  // `p` is TeX's "paranoid" mode: no dotfiles, no parent folders and no absolute paths.
  const env = {
    HOME: folder,
    openin_any: 'p',
    openout_any: 'p',
    shell_escape: 'f',
    max_print_line: '1000',
    MKTEXTFM: '0',
    MKTEXPK: '0',
    SOURCE_DATE_EPOCH: '0',
  };
  const step = (command: string, ...args: string[]): Promise<RunResult> =>
    run(command, args, { cwd: folder, env, timeoutMs: TIME_LIMIT_SECONDS * 1000 });

  const latex = await step(
    'latex',
    '-no-shell-escape',
    '-interaction=nonstopmode',
    '-halt-on-error',
    '-recorder',
    '-no-parse-first-line',
    'figure.tex',
  );
  if (latex.missing) return { fault: NO_TEX };
  if (latex.signal) return { fault: `TeX did not finish in ${TIME_LIMIT_SECONDS} seconds, so the source is shown.` };
  // Not every TeX obeys `openin_any`, so what it read is checked as well, before any of its output is used.
  const trees = (await step('kpsewhich', '--expand-braces=$TEXMF')).stdout.trim().split(path.delimiter);
  if (readsOutside(readIfPresent(path.join(folder, 'figure.fls')) ?? '', folder, trees)) {
    return { fault: 'TeX may not read files outside its own folder, so the source is shown.' };
  }
  if (!latex.ok) return explain(latex.output, document);

  // The specials that are turned off could read files or run PostScript.
  const svg = await step(
    'dvisvgm',
    '--no-fonts',
    '--exact-bbox',
    '--zoom=1.4',
    '--no-specials=ps,pdf,html',
    '--cache=none',
    '--no-mktexmf',
    '--stdout',
    'figure.dvi',
  );
  if (svg.missing) return { fault: NO_TEX };
  return svg.ok && svg.stdout.includes('<svg')
    ? { svg: svg.stdout }
    : { fault: `dvisvgm could not draw this, so the source is shown: ${lastLines(svg.output, 1)}` };
}

/** `record` is the list of files that TeX's `-recorder` writes. */
export function readsOutside(record: string, folder: string, trees: string[]): boolean {
  const allowed = [folder, ...trees.filter(Boolean).map((tree) => tree.replace(/^!!/, ''))].map(
    (tree) => path.resolve(folder, tree) + path.sep,
  );
  return [...record.matchAll(/^INPUT (.*?)\r?$/gm)].some(([, file = '']) => {
    const absolute = path.resolve(folder, file);
    return path.basename(absolute) !== 'texmf.cnf' && !allowed.some((tree) => absolute.startsWith(tree));
  });
}

function explain(output: string, document: string): Outcome {
  const reason = /^! (?:LaTeX Error: )?(.*?)\.?$/m.exec(output)?.[1] ?? 'It stopped';
  const missing = /File `(.*)\.(?:sty|cls)' not found/.exec(reason)?.[1];
  const named = missing === undefined ? 0 : document.split('\n').findIndex((line) => line.includes(missing)) + 1;
  const hint =
    missing === undefined
      ? ''
      : ' Install the TeX package that has it, such as texlive-pictures or texlive-latex-extra.';
  return {
    fault: `TeX failed, so the source is shown: ${reason}.${hint}`,
    line: named || Number(/^l\.(\d+)/m.exec(output)?.[1] ?? 0),
  };
}
