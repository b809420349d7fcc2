import { findApiTargets } from '../../api/targets.ts';
import { hash } from '../../cache/hash.ts';
import { Mistakes } from '../../options/mistakes.ts';
import { createParser } from '../../pages/parser-pool.ts';
import type { SiteMap } from '../../pages/site-map.ts';
import type { Inputs } from '../../plan/inputs.ts';
import { planSite, type Plan } from '../../plan/plan-site.ts';
import type { SiteRequest } from '../../plan/site-request.ts';
import { count } from '../../report/log.ts';
import { OtherCommits } from '../../repository/other-commits.ts';
import { Repository } from '../../repository/repository.ts';
import { islandRenderer } from '../../render/islands/render-islands.ts';
import { assembleSite } from '../../site/assemble.ts';
import { bytesOf, type Site } from '../../site/site.ts';
import { discover } from '../../sources/discover.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import { commitOf, listRefs } from './git-refs.ts';
import { isGlob, refOf, selectVersions, type Version } from './select.ts';

/** One version's files, with the slots that tie versions together still open. */
export interface BuiltVersion {
  label: string;
  /** Empty for the checkout. */
  folder: string;
  site: Site;
  /** Each page's URL, by its path in the docs folder. */
  urls: Map<string, string>;
}

interface Stored {
  built?: BuiltVersion;
  /** When the clock first changes it, as New Year does a copyright. */
  until: number;
}

export function urlsOf(map: SiteMap): BuiltVersion['urls'] {
  return new Map(map.pages.map(({ path, url, generated }) => [generated ? `${path}/` : path, url]));
}

/** The versions to publish. An unknown ref is bad input, so this runs before anything is installed. */
export async function findVersions(
  { inputs, origin }: SiteRequest,
  warn: (message: string) => void,
): Promise<Version[]> {
  const entries = inputs.options.versions;
  if (entries.length === 0) return [];
  const mistakes = new Mistakes();
  const refs = await listRefs(inputs.repo.root, origin, entries);
  const versions = selectVersions(entries, refs, mistakes);
  mistakes.throwIfAny();
  // A project adds the glob before its first release, so this is no error.
  for (const entry of entries)
    if (isGlob(refOf(entry)) && selectVersions([entry], refs, mistakes).length === 0)
      warn(`versions: "${entry}" matches no released version, such as v1.2.3.`);
  return versions;
}

/** Builds one past version, or takes it whole from the store. One with no docs gives nothing. */
export async function buildVersion(
  tools: BuildTools,
  current: Plan,
  { ref, label, folder }: Version,
): Promise<BuiltVersion | undefined> {
  const { machine, store } = tools;
  const { inputs, origin, address, staged, settings } = current;
  const {
    versions: _versions,
    strict: _strict,
    output: _output,
    upload: _upload,
    artifactName: _name,
    since: _since,
    preview: _preview,
    ...options
  } = inputs.options;
  const branding = [inputs.logo?.light, inputs.logo?.dark, inputs.favicon].map((file) =>
    hash(file && inputs.repo.bytes(file)),
  );
  const key = `version:${hash(
    ref.id,
    ref.name,
    label,
    origin.url,
    options,
    inputs.config,
    inputs.sources.docs,
    settings,
    branding,
    [...staged].map((file) => hash(...file)),
  )}`;
  const stored = store.get<Stored>(key);
  if (stored && Date.now() < stored.until) {
    machine.log.info(`${ref.name} has not changed, and comes from the cache.`);
    return stored.built;
  }

  let isLasting = true;
  let until = Infinity;
  const built = await new OtherCommits(inputs.repo.root, origin, 'versions').withFiles(
    commitOf(ref),
    machine.tempDir,
    async (root) => {
      const own = inputsAt(new Repository(root), inputs);
      if (!own) return undefined;
      const request = {
        inputs: own,
        origin: { ...origin, ref: ref.name, editRef: undefined },
        address: { ...address, base: `${address.base}/${folder}` },
        past: { label, current: inputs },
      };
      const plan = await planSite(request, tools, createParser(machine.distDir, tools.helpers), islandRenderer(tools));
      const { site, problems } = await assembleSite(tools, plan);
      until = own.repo.nextChange;
      isLasting = !plan.problems.some(({ code }) => code === 'too-costly');
      const found = plan.problems.length + problems.length;
      if (found > 0)
        machine.log.info(`${ref.name} has ${count(found, 'problem')}. Only those of the checkout are reported.`);
      return {
        label,
        folder,
        urls: urlsOf(plan.map),
        site: new Map([...site].map(([name, file]) => [name, bytesOf(file)])),
      };
    },
  );
  if (isLasting) store.set(key, { built, until } satisfies Stored);
  return built;
}

/** The checkout's options, applied to another ref's files. What that ref lacks is no mistake of the user's. */
function inputsAt(repo: Repository, current: Inputs): Inputs | undefined {
  const ignored = new Mistakes();
  const sources = discover(
    repo,
    { ...current.options, docs: current.options.docs && (current.sources.docs || '.') },
    ignored,
  );
  // A README is not the docs of a project that has a docs folder.
  if (!sources || (sources.docs === '' && current.sources.docs !== '')) return undefined;
  return { ...current, repo, sources, api: findApiTargets(repo, current.options.api, sources, ignored) };
}
