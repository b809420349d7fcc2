import type { EmbedRequest, Piece } from '../../markdown/parsed-page.ts';
import { messageOf, UserError } from '../../report/errors.ts';
import { tooCostly } from '../../report/limits.ts';
import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { Bound, TOO_COSTLY } from '../../system/bound.ts';
import { encodePath } from '../../text/url.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import type { InventoryEntry } from '../api-docs.ts';
import { findPackage } from './find-package.ts';
import { keyOf, lookUp, type Modules } from './modules.ts';
import { readModules } from './read-modules.ts';
import { findNode, groupOf, select, type Node } from './select.ts';
import { writeEmbed, type Writing } from './write-embed.ts';

export interface Embedded {
  /** For each page, the answers to its requests. */
  answers: Map<string, (Piece[] | undefined)[]>;
  inventory: InventoryEntry[];
  problems: Problem[];
}

/** Writes the reference that pages ask for, by their files. Each package is read once, and never imported. */
export async function embedPython(
  tools: BuildTools,
  repo: Repository,
  wanted: Map<string, EmbedRequest[]>,
): Promise<Embedded> {
  const modules: Modules = new Map();
  const problems: Problem[] = [];
  const failures = new Map<string, string | undefined>();
  for (const { name, roots } of [...wanted.values()].flat()) {
    const [top = ''] = name.split('.');
    if (!failures.has(top)) failures.set(top, await addPackage(tools, repo, top, roots, modules, problems));
  }
  const bound = new Bound(() => repo.filesUsed().length + [...wanted.values()].flat().length * 10);
  const nodeOf = ({ name, options, at }: EmbedRequest): Node | undefined => {
    const found = findNode(name, modules);
    const why = failures.get(name.split('.')[0] ?? '') ?? 'its package does not define it, unless by running code';
    if (!found) problems.push({ code: 'api', ...at, message: `"${name}" is shown as text, since ${why}.`, cause: why });
    if (!found) return undefined;
    const selected = bound.run(() => select(found, modules, options));
    if (selected !== TOO_COSTLY) return selected;
    problems.push(tooCostly(at, `Filtering the members of "${name}"`, 'it is shown as text'));
    return undefined;
  };
  const nodes = [...wanted].map(([file, requests]) => ({ file, requests, tops: requests.map(nodeOf) }));

  const flatten = (node: Node | undefined): Node[] => (node ? [node, ...node.members.flatMap(flatten)] : []);
  const shown = nodes.flatMap(({ file, tops }) => tops.flatMap(flatten).map((node) => ({ file, node })));
  const urls = new Map(
    shown
      .toReversed()
      .flatMap(({ file, node: { symbol, home, path } }) =>
        symbol ? [[keyOf({ symbol, home }), `/${encodePath(file)}#${path}`] as const] : [],
      ),
  );
  const linkTo: Writing['linkTo'] = (name, from) => {
    const found = lookUp(name, from, modules);
    return found && urls.get(keyOf(found));
  };
  return {
    answers: new Map(
      nodes.map(({ file, requests, tops }) => [
        file,
        requests.map(
          ({ options }, index) => tops[index] && writeEmbed(tops[index], { repo, modules, options, linkTo }),
        ),
      ]),
    ),
    inventory: shown.map(({ file, node }) => ({ name: node.path, role: groupOf(node), file, anchor: node.path })),
    problems,
  };
}

/** Returns why it could not be read, if it could not. */
async function addPackage(
  tools: BuildTools,
  repo: Repository,
  name: string,
  roots: string[],
  modules: Modules,
  problems: Problem[],
): Promise<string | undefined> {
  const place = findPackage(repo, name, roots);
  if (!place) return `the package "${name}" is not in the repository`;
  try {
    const read = await readModules(tools, repo, place.target, place.root);
    for (const [key, module] of read.modules) modules.set(key, module);
    problems.push(...read.problems);
    return undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return messageOf(error).replace(/^api: |\.?\n[^]*$/g, '');
  }
}
