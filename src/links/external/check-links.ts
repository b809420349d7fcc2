import { openStore } from '../../cache/store-file.ts';
import type { Store } from '../../cache/store.ts';
import type { Reference } from '../../markdown/parsed-page.ts';
import type { Options } from '../../options/parse.ts';
import type { SiteAddress } from '../../options/site-address.ts';
import type { SiteMap } from '../../pages/site-map.ts';
import { count } from '../../report/log.ts';
import type { Problem } from '../../report/problem.ts';
import type { Origin } from '../../repository/origin.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Machine } from '../../system/machine.ts';
import { ignoreMatcher } from '../resolve.ts';
import { Prober, type Verdict } from './prober.ts';

export interface LinkedSite {
  inputs: { repo: Repository; options: Options };
  origin: Origin;
  address: SiteAddress;
  map: SiteMap;
}

export interface LinkFindings {
  problems: Problem[];
  notes: string[];
}

const WEEK_MS = 7 * 24 * 3600 * 1000;

const FAULTS: Partial<Record<Verdict, string>> = {
  404: 'is not found (404)',
  410: 'is gone (410)',
  'unknown-host': 'leads to a host that does not exist',
};

/** Checks the links to other sites. The results have a store of their own, which a run that fails also saves. */
export async function checkExternalLinks(machine: Machine, site: LinkedSite): Promise<LinkFindings> {
  const { repo, options } = site.inputs;
  const { store, save } = await openStore(machine, ['links', repo.root], options.cache);
  const findings = await judgeLinks(site, new Prober(options.allowedHosts), store, Date.now());
  await save();
  return findings;
}

/** A dead link is asked for on every run, so that it stops being a problem once its site mends it. */
export async function judgeLinks(site: LinkedSite, prober: Prober, store: Store, now: number): Promise<LinkFindings> {
  const links = linksToCheck(site);
  const judge = async (url: string): Promise<Verdict> => {
    if (now - (store.get<number>(url) ?? -Infinity) < WEEK_MS) return 'works';
    const verdict = URL.canParse(url) ? await prober.probe(new URL(url)) : 'unsure';
    if (verdict === 'works') store.set(url, now);
    return verdict;
  };
  const urls = [...new Set(links.map(withoutFragment))];
  const verdicts = new Map(await Promise.all(urls.map(async (url) => [url, await judge(url)] as const)));
  const having = (verdict: Verdict): string[] => urls.filter((url) => verdicts.get(url) === verdict);

  // With no network, or behind a proxy, every host seems not to exist.
  const known = having('works')[0] ?? site.origin.url;
  if (having('unknown-host').length > 0 && !prober.canResolve && known) await prober.resolve(new URL(known));
  if (!prober.canResolve) for (const url of having('unknown-host')) verdicts.set(url, 'unsure');

  const problems = links.flatMap((link): Problem[] => {
    const { file, line, url } = link;
    const fault = FAULTS[verdicts.get(withoutFragment(link)) ?? 'unsure'];
    return fault ? [{ code: 'dead-link', file, line, message: `"${url}" ${fault}.`, cause: url }] : [];
  });
  const [unsure, skipped] = [having('unsure'), having('private')];
  const notes = [
    `Of ${count(urls.length, 'link')} to other sites, ${having('works').length} worked.`,
    ...(unsure.length > 0 ? [`${count(unsure.length, 'link')} got no clear answer, such as ${unsure[0]}.`] : []),
    ...(skipped.length > 0
      ? [`${count(skipped.length, 'link')} to private or example hosts went unchecked, such as ${skipped[0]}.`]
      : []),
  ];
  return { problems, notes };
}

function withoutFragment({ url }: Reference): string {
  return url.replace(/#.*/s, '');
}

/** The site is not deployed yet, and its repository may be private, so either could answer 404 to a good link. */
function linksToCheck({ map, inputs, origin, address }: LinkedSite): Reference[] {
  const isIgnored = ignoreMatcher(inputs.options.ignoreLinks);
  const own = [origin.url, address.site && address.site + address.base].flatMap((url) => url?.toLowerCase() || []);
  const isOwn = (url: string): boolean =>
    own.some((start) => `${url.toLowerCase().replace(/[?#].*/s, '')}/`.startsWith(`${start}/`));
  return map.pages
    .flatMap(({ parsed }) => parsed.externalLinks)
    .filter((link) => !link.unchecked && !isOwn(link.url) && ![link.url, withoutFragment(link)].some(isIgnored));
}
