import type { ExistingSite, FoundSite } from '../generators/generator.ts';
import { GENERATORS, plainSite } from '../generators/index.ts';
import type { Problem } from '../report/problem.ts';
import type { Repository } from '../repository/repository.ts';
import { parentOf } from '../text/paths.ts';

/** What one generator says of a site. */
export interface Finding {
  generator: string;
  site: FoundSite;
}

const USUAL_HOMES = ['', 'docs', 'doc', 'documentation', 'book', 'guide'];

/** Finds the configuration of another generator: the one for `docs`, if that is given. */
export function findConfigured(repo: Repository, docs: string | undefined, problems: Problem[]): Finding | undefined {
  const homes = docs === undefined ? USUAL_HOMES : [docs, parentOf(docs), parentOf(parentOf(docs)), ''];
  const fits = (site: FoundSite): boolean =>
    docs === undefined ? repo.kind(site.docs) === 'folder' : site.docs === docs;
  for (const home of new Set(homes)) {
    for (const { name, configuredIn } of GENERATORS) {
      const site = configuredIn?.(repo, home);
      problems.push(...(site?.problems ?? []));
      if (site && fits(site)) return { generator: name, site };
    }
  }
  return undefined;
}

/** Every generator that a docs folder shows signs of, after the one that is configured for it. */
export function findGenerators(repo: Repository, docs: string, configured: Finding | undefined): Finding[] {
  const recognised = GENERATORS.flatMap(({ name, recognise }) => {
    const site = recognise?.(repo, docs);
    return site ? [{ generator: name, site }] : [];
  });
  return configured?.site.docs === docs ? [configured, ...recognised] : recognised;
}

/** The site that the findings together describe. */
export function mergeFindings(docs: string, findings: Finding[]): ExistingSite {
  const sites = findings.map(({ site }) => site);
  return {
    ...plainSite(docs),
    hasOwnAnchors: sites.length > 0,
    ...(Object.assign({}, ...sites.toReversed()) as FoundSite),
    servedFolders: sites.flatMap(({ servedFolders = [] }) => servedFolders),
  };
}
