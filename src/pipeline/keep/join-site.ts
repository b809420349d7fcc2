import { UNBUILT_SOURCES } from '../../generators/shared/unbuilt-sources.ts';
import type { Parser } from '../../pages/parser-pool.ts';
import type { Plan } from '../../plan/plan-site.ts';
import { hasPicker } from '../../plan/site-request.ts';
import { headWithHistory } from '../../repository/git.ts';
import { VERSIONS_FILE, type OldVersion } from '../../repository/old-versions.ts';
import { mergeLayers, type Site } from '../../site/site.ts';
import { asRecord } from '../../text/loose-values.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import { urlsOf, type BuiltVersion } from '../versions/build-version.ts';
import { joinVersions } from '../versions/join.ts';
import { aliasFiles, findAliases, LATEST } from './aliases.ts';
import { withOldFiles } from './kept-files.ts';
import { describeKept, keptByFolder, someOf } from './notes.ts';
import { refusalsOf, type Refusal } from './refusals.ts';
import { findUnpublished } from './unpublished.ts';

export interface JoinedSite {
  site: Site;
  notes: string[];
  keptFolders: [folder: string, bytes: number][];
}

/** Puts the checkout's site together with its past versions, its aliases and the branch that `keep` names. */
export async function joinSite(
  tools: BuildTools,
  plan: Plan,
  own: Site,
  past: BuiltVersion[],
  parse: Parser,
): Promise<JoinedSite> {
  const { kept, map, address } = plan;
  const built = past.map(({ folder }) => folder);
  const aliases = (await findAliases(tools, plan)).filter((alias) => !built.includes(alias));
  const refusals = kept
    ? refusalsOf(plan, kept, await findUnpublished(tools, plan, parse))
    : new Map<string, Refusal>();
  const isKept = (file: string): boolean => kept?.files.has(file) === true && !refusals.has(file);
  const taken = [...aliases, ...built];
  const versions = (kept?.versions ?? [])
    .filter(({ version }) => !taken.includes(version) && isKept(`${version}/index.html`))
    .map((entry) => ({ ...entry, aliases: entry.aliases.filter((alias) => !taken.includes(alias)) }));
  const current = { label: map.locales[0].labels.latest, folder: '', site: own, urls: urlsOf(map) };
  const listed = versions
    .filter(({ properties }) => !asRecord(properties).hidden)
    .map(({ title, version }) => ({
      label: title,
      folder: version,
      has: (file: string) => isKept(`${version}/${file}`),
    }));
  const joined = hasPicker(plan) ? joinVersions(current, past, address, listed) : own;
  if (!kept && aliases.length === 0) return { site: joined, notes: [], keptFolders: [] };

  const ours = mergeLayers([
    joined,
    aliasFiles(plan, own, aliases),
    kept?.versions.length ? [[VERSIONS_FILE, versionsFile(current.label, aliases, past, versions)]] : [],
  ]);
  const notes = aliases.map((alias) => `Each page under /${alias}/ leads to the same page of this site.`);
  if (!kept) return { site: ours, notes, keptFolders: [] };
  const site = withOldFiles(plan, ours, kept, refusals, aliases);
  const folders = keptByFolder(kept, site);
  if (kept.isUnbuilt)
    tools.machine.log.warn(
      `keep: "${kept.name}" holds ${UNBUILT_SOURCES} and no built site, so none of it is published. Move its pages into the docs, or build it in an earlier step and use "static_files".`,
    );
  if (kept.unreadable.length > 0)
    tools.machine.log.warn(
      `keep: "${kept.name}" has links that lead to no file of it, or files that git could not read. These are not published: ${someOf(kept.unreadable)}.`,
    );
  const hasHistory = (await headWithHistory(plan.inputs.repo.root)) !== undefined;
  return {
    site,
    notes: [
      ...notes,
      ...describeKept(kept, folders, new Map([...refusals].filter(([name]) => !site.has(name))), hasHistory),
    ],
    keptFolders: folders.map(({ folder, bytes }) => [folder, bytes]),
  };
}

/** What the pickers of kept versions read. They lead to a folder, so this site is listed under an alias. */
function versionsFile(title: string, aliases: string[], past: BuiltVersion[], kept: OldVersion[]): string {
  const [version = LATEST, ...others] = aliases;
  const own = aliases.length > 0 ? [{ version, title, aliases: others }] : [];
  const built = past.map(({ folder, label }) => ({ version: folder, title: label, aliases: [] }));
  return `${JSON.stringify([...own, ...built, ...kept], null, 2)}\n`;
}
