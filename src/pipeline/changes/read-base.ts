import { Mistakes } from '../../options/mistakes.ts';
import type { RawOptions } from '../../options/table.ts';
import { createParser } from '../../pages/parser-pool.ts';
import { readInputs, type Inputs } from '../../plan/inputs.ts';
import { planSite } from '../../plan/plan-site.ts';
import type { SiteRequest } from '../../plan/site-request.ts';
import { UserError } from '../../report/errors.ts';
import { OtherCommits } from '../../repository/other-commits.ts';
import { followRenames, renamesBetween } from '../../repository/renames.ts';
import { Repository } from '../../repository/repository.ts';
import type { AttachedFolder } from '../../sources/attached.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import type { Base } from './compare.ts';
import { findBase } from './find-base.ts';
import { NO_DOCS, outlineOf } from './outline.ts';

/** Plans the site as it was at `ref`. Nothing of it is rendered, and pages that did not change are parsed once. */
export async function readBase(tools: BuildTools, request: SiteRequest, ref: string): Promise<Base> {
  const { repo, raw, sources } = request.inputs;
  const { tempDir, distDir } = tools.machine;
  const others = new OtherCommits(repo.root, request.origin, 'since');
  const commit = await findBase(repo.root, ref, others);
  return others.withFiles(commit, tempDir, async (root) => {
    const inputs = inputsAt(new Repository(root), { ...raw, output: undefined }, sources.attached);
    if (!inputs) return { name: commit.name, outline: NO_DOCS, renamed: new Map() };
    // With no kept files, a link to one that is refused is broken here too, and so is no new problem.
    const plan = await planSite({ ...request, inputs, kept: undefined }, tools, createParser(distDir, tools.helpers));
    const gone = onlyIn(
      inputs.repo,
      repo,
      inputs.sources.pages.filter((file) => plan.map.byFile.has(file)),
    );
    const alike = await renamesBetween(gone, onlyIn(repo, inputs.repo, sources.pages), tempDir);
    // History also knows a page that was moved, and then rewritten.
    const recorded = followRenames((await request.renames) ?? [], (file) => repo.isFile(file)).reverse();
    const renames = [...recorded.filter(({ from }) => gone.has(from)), ...alike];
    return {
      name: commit.name,
      outline: outlineOf(plan, plan.problems),
      renamed: new Map(renames.map(({ from, to }) => [from, to])),
    };
  });
}

function onlyIn(repo: Repository, other: Repository, files: string[]): Map<string, Buffer> {
  return new Map(
    files.filter((file) => !other.isFile(file)).map((file) => [file, repo.bytes(file) ?? Buffer.alloc(0)]),
  );
}

/** An option may name what was added since, so one that does not fit is left out. Nothing if there were no docs. */
function inputsAt(repo: Repository, raw: RawOptions, attached: AttachedFolder[]): Inputs | undefined {
  const mistakes = new Mistakes();
  try {
    return readInputs(repo, raw, mistakes, attached);
  } catch (error) {
    if (!(error instanceof UserError) || mistakes.names.size === 0) throw error;
    const unfit = [...mistakes.names].filter((name) => raw[name]);
    return unfit.length > 0
      ? inputsAt(repo, { ...raw, ...Object.fromEntries(unfit.map((name) => [name, ''])) }, attached)
      : undefined;
  }
}
