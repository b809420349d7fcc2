// Most generators that run on JavaScript read maths only with a plugin.
import type { PageContext } from '../../markdown/context.ts';
import type { Dollars } from '../../markdown/syntax/math.ts';
import type { Repository } from '../../repository/repository.ts';
import { foldersAbove, joinPath, within } from '../../text/paths.ts';

const MATH_PLUGIN = /(?<![a-z])math(?![a-z.]|['"]?\s*:\s*false)|remarkMath|katex|mathjax|latex(?!['"]?\s*:\s*false)/i;

/** `text`, unless the configuration, or a package that it lies in, names anything that renders maths. */
export function dollarsByPlugin(repo: Repository, configFile: string): Dollars {
  const manifests = ['', ...foldersAbove(configFile)].map((folder) => joinPath(folder, 'package.json'));
  return [configFile, ...manifests].some((file) => MATH_PLUGIN.test(repo.text(file) ?? '')) ? 'math' : 'text';
}

/** A `settingsFor`. A page outside the docs, such as the README, was written for github.com. */
export function dollarsIn(docs: string, dollars: Dollars): (file: string) => { dollars: Dollars } | undefined {
  return (file) => (within(docs, file) === undefined ? undefined : { dollars });
}

/** A `dollars` for the syntax of a generator whose `settingsFor` gives them. */
export function dollarsOf(generator: string): (context: PageContext) => Dollars | undefined {
  return (context) => context.settingsOf<{ dollars?: Dollars }>(generator)?.dollars;
}
