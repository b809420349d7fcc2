import type { Loss, Problem, ProblemCode } from './problem.ts';

/** What readers lose by a problem that does not say. */
const USUAL_LOSS: Record<ProblemCode, Loss> = {
  'docs-folder': 'pages',
  'unrendered-format': 'pages',
  submodule: 'pages',
  withheld: 'pages',
  api: 'content',
  component: 'content',
  include: 'content',
  'lfs-pointer': 'content',
  mdx: 'content',
  notebook: 'content',
  'too-costly': 'content',
  unsupported: 'content',
  'missing-image': 'picture',
  'unsafe-path': 'picture',
  latex: 'picture',
  'broken-link': 'link',
  'dead-link': 'link',
  'url-collision': 'link',
  metadata: 'link',
  'broken-anchor': 'detail',
  encoding: 'detail',
  'front-matter': 'detail',
  math: 'detail',
  stylesheet: 'detail',
  'unsafe-html': 'detail',
  variant: 'detail',
  'letter-case': 'nothing',
};

/** Only their order, and roughly how many of one outweigh another, matter. */
const WEIGHTS: Record<Loss, number> = { pages: 100, content: 20, picture: 10, link: 5, detail: 1, nothing: 0 };

export function lossOf({ loss, code }: Problem): Loss {
  return loss ?? USUAL_LOSS[code];
}

/** What some problems cost readers, to compare with what others do. */
export function costOf(problems: Problem[]): number {
  return problems.reduce((sum, problem) => sum + WEIGHTS[lossOf(problem)], 0);
}
