import type { Store } from './cache/store.ts';
import type { Address, Origin } from './host.ts';
import { linkPage, type Article } from './links/link-pages.ts';
import { ignoreMatcher } from './links/resolve.ts';
import { navigate } from './navigation/navigate.ts';
import type { PageNavigation } from './navigation/sidebar.ts';
import type { Inputs } from './options/inputs.ts';
import { createSettings, identityOf, type Identity } from './project/settings.ts';
import { Staging } from './project/staging.ts';
import { sortProblems, type Problem } from './report/problem.ts';
import { Assets } from './site/assets.ts';
import type { Parser } from './sources/parser-pool.ts';
import { readPages } from './sources/read-pages.ts';
import { addRedirects } from './sources/redirects.ts';
import { mapSite, type Page, type SiteMap } from './sources/site-map.ts';
import type { Settings } from './template/contract.ts';

/** One site to make: from which files, and for which address. */
export interface Edition {
  inputs: Inputs;
  origin: Origin;
  address: Address;
}

/** All that is known about a site before any toolchain runs. */
export interface Plan extends Edition {
  identity: Identity;
  map: SiteMap;
  articles: Article[];
  navigationOf(page: Page): PageNavigation;
  assets: Assets;
  settings: Settings;
  staging: Staging;
  problems: Problem[];
}

/** Reads the docs, maps them to URLs, and resolves and checks every link. */
export async function planSite(edition: Edition, store: Store, parse: Parser): Promise<Plan> {
  const { inputs, origin, address } = edition;
  const { repo, sources } = inputs;
  const identity = identityOf(inputs, origin);
  const pages = await readPages(inputs, store, parse);
  const drafts = [...pages.values()].filter(({ meta }) => meta.draft);
  const map = mapSite(sources, new Map([...pages].filter(([, { meta }]) => !meta.draft)), identity.title);
  const navigationOf = navigate(inputs, map, identity.title, address.base);
  addRedirects(map, address.base, ({ file, generated }) => !generated && file !== sources.home);
  const assets = new Assets(repo, sources, map.pages);
  const world = {
    repo,
    sources,
    map,
    base: address.base,
    origin,
    assets,
    isIgnored: ignoreMatcher(inputs.options.ignoreLinks),
  };
  const articles = map.pages.map((page) => linkPage(world, page));
  const staging = new Staging(repo, [sources.docs, '']);
  const settings = createSettings(inputs, origin, address, assets, staging);
  const problems = sortProblems(
    [repo, sources, map, staging, ...drafts, ...articles].flatMap((stage) => stage.problems),
  );
  return { ...edition, identity, map, articles, navigationOf, assets, settings, staging, problems };
}
