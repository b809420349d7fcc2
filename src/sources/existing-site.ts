import type { ExistingSite, FoundSite } from '../generators/existing-site.ts';
import { GENERATORS, plainSite } from '../generators/index.ts';
import type { Problem } from '../report/problem.ts';
import { foldersBelow } from '../repository/listing.ts';
import type { Repository } from '../repository/repository.ts';
import { TOO_COSTLY, type Bounded } from '../system/bound.ts';
import { lineAt } from '../text/lines.ts';
import { foldersAbove } from '../text/paths.ts';
import { boundedSite, boundFor, unreadSite } from './bounded-site.ts';
import { isForeign } from './folders.ts';

/** What one generator says of a site. */
export interface Finding {
  generator: string;
  site: FoundSite;
}

/** A site, and the folder that its configuration is in. */
export interface Configured extends Finding {
  home: string;
}

/** How far below the root a configuration is looked for. */
const SEARCH_DEPTH = 4;

/** Every site that the project configures. Those around `named` come first, and count wherever they are. */
export function findConfigured(repo: Repository, named: string | undefined): Configured[] {
  const around = named === undefined ? [] : [named, ...foldersAbove(named).reverse()];
  const homes = new Set([...around, ...foldersBelow(repo, '', SEARCH_DEPTH, (name) => !isForeign(name))]);
  const places = [...homes].flatMap((home) => GENERATORS.map((generator) => ({ home, generator })));
  const sites = boundFor(repo).map(places, ({ home, generator }) => generator.configuredIn?.(repo, home));
  return places.flatMap(({ home, generator }, index) =>
    findingOf(repo, generator.name, home, sites[index]).map((finding) => ({ ...finding, home })),
  );
}

function findingOf(
  repo: Repository,
  generator: string,
  folder: string,
  site: Bounded<FoundSite | undefined>,
): Finding[] {
  if (!site) return [];
  return [{ generator, site: site === TOO_COSTLY ? unreadSite(repo, generator, folder) : boundedSite(repo, site) }];
}

/** Every generator that a docs folder shows signs of, after the one that is configured for it. */
export function findGenerators(repo: Repository, docs: string, configured: Finding | undefined): Finding[] {
  const sites = boundFor(repo).map(GENERATORS, ({ recognise }) => recognise?.(repo, docs));
  const recognised = GENERATORS.flatMap(({ name }, index) => findingOf(repo, name, docs, sites[index]));
  return configured ? [configured, ...recognised] : recognised;
}

/** The site that the first finding describes. The others only add ways to read links and slugs. */
export function mergeFindings(docs: string, findings: Finding[]): ExistingSite {
  const sites = findings.map(({ site }) => site);
  const plain = plainSite(docs);
  return {
    ...plain,
    hasOwnAnchors: sites.length > 0,
    ...sites[0],
    // It changes once a pattern has passed the bound.
    get withholdsUsedFiles() {
      return sites[0]?.withholdsUsedFiles;
    },
    servedFolders: sites.flatMap(({ servedFolders = [] }) => servedFolders),
    linksFromTop: sites.some(({ linksFromTop }) => linksFromTop),
    slugOf: sites.find(({ slugOf }) => slugOf)?.slugOf ?? plain.slugOf,
  };
}

/** A configuration at the root that cannot be read, or that names no folder, may be the one that was meant. */
export function passedOverFaults(repo: Repository, sites: Configured[], chosen: Configured | undefined): Problem[] {
  return (chosen ? [] : sites.filter(({ home }) => home === '')).flatMap(({ site }): Problem[] => {
    const { docs, configFile: file, problems = [] } = site;
    const unreadable = problems.filter(({ code }) => ['metadata', 'withheld', 'too-costly'].includes(code));
    if (unreadable.length > 0 || !file || repo.kind(docs) === 'folder') return unreadable;
    const text = repo.text(file) ?? '';
    const message = `The docs folder "${docs}" does not exist, so this file is not used. Correct the folder's name.`;
    return [{ code: 'metadata', file, line: lineAt(text, Math.max(0, text.indexOf(docs))), message }];
  });
}
