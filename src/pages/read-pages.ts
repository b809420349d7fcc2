import { setImmediate } from 'node:timers/promises';
import type { InventoryEntry } from '../api/api-docs.ts';
import type { Embedded } from '../api/python/embed.ts';
import { hash } from '../cache/hash.ts';
import type { Store } from '../cache/store.ts';
import { isListed } from '../markdown/front-matter/visibility.ts';
import { stateOf } from '../markdown/includes/page-files.ts';
import type { EmbedRequest, GeneratedPart, ParsedPage, ParseRequest } from '../markdown/parsed-page.ts';
import type { Problem } from '../report/problem.ts';
import type { Repository } from '../repository/repository.ts';
import type { Sources } from '../sources/discover.ts';
import type { IslandResult } from '../template/islands/contract.ts';
import { idFromSlug, naturalId } from '../text/page-ids.ts';
import { parentOf, within } from '../text/paths.ts';
import { moveNotebooksAside, withoutPairedNotebooks } from './notebook-urls.ts';
import type { Parser } from './parser-pool.ts';
import { readPlaceholders } from './placeholders.ts';

/** This many pages of one folder with the same H1 show that it is the project's banner, and no title. */
const BANNER_PAGES = 3;

export interface ReadPages {
  /** The pages to publish, by repository path. */
  pages: Map<string, ParsedPage>;
  /** The Python names that the pages document in their own text. */
  inventory: InventoryEntry[];
  /** Of the pages that are not published, and of the reference that pages ask for. */
  problems: Problem[];
  /** The same pages, with what their islands came to. */
  withIslands(results: Map<string, IslandResult[]>): Promise<Map<string, ParsedPage>>;
  /** A page that is code, with what it came to in another language. */
  renderedAs(file: string, rendered: IslandResult[]): Promise<ParsedPage>;
}

/** What decides how the pages are read. */
export interface ReadSettings {
  repo: Repository;
  sources: Sources;
  drafts: boolean;
  headingLinks: boolean;
  /** The npm packages, beyond Starlight, that MDX may import. */
  packages: string[];
}

/** Reads the author's pages, and then the generated ones. */
export async function readPages(
  { repo, sources, drafts, headingLinks, packages }: ReadSettings,
  generated: Omit<GeneratedPart, 'isAlone'>[],
  store: Store,
  parse: Parser,
  embed: (wanted: Map<string, EmbedRequest[]>) => Promise<Embedded>,
): Promise<ReadPages> {
  const { docs, generators } = sources;
  const problems: Problem[] = [];
  const shared = {
    docs,
    generators,
    placeholders: readPlaceholders(repo, docs, problems),
    headingLinks,
    runsCode: sources.runsCode,
  };
  const request = (file: string): ParseRequest => ({
    file,
    ...shared,
    settings: sources.existing.settingsFor?.(file),
    packages: /\.mdx$/i.test(file) ? packages : [],
  });
  const pages = await parseChanged(repo, withoutPairedNotebooks(sources.pages).map(request), store, parse);

  // A file named `_x.md` that another page includes is a part of that page, and none of its own.
  for (const partial of [...pages.values()].flatMap(({ partials }) => partials))
    if (/(^|\/)_/.test(within(docs, partial) ?? '')) pages.delete(partial);
  for (const [file, page] of pages) {
    if ((drafts || !page.meta.draft) && sources.visibilityOf(file, page) !== 'withheld') continue;
    pages.delete(file);
    // Front matter that cannot be read may be the only reason that it counts as a draft.
    problems.push(...page.problems.filter(({ code }) => code === 'front-matter'));
  }

  const again = new Map(
    findBannered(pages)
      .filter((file) => file !== sources.home)
      .map((file): [string, ParseRequest] => [file, { ...request(file), hasBanner: true }]),
  );
  const wanted = [...pages].flatMap(([file, { embeds = [] }]) => (embeds.length > 0 ? [[file, embeds] as const] : []));
  const { answers, inventory, ...embedded } = await embed(new Map(wanted));
  problems.push(...embedded.problems);
  for (const [file, answer] of answers) again.set(file, { ...(again.get(file) ?? request(file)), embedded: answer });
  const idOf = (file: string, slug?: string): string =>
    slug === undefined ? naturalId(within(docs, file) ?? file) : idFromSlug(slug);
  const writtenAt = new Map(
    generated.length > 0 ? [...pages].map(([file, { meta }]) => [idOf(file, meta.slug), file]) : [],
  );
  for (const reference of generated) {
    // A written page at the same URL goes above the generated part.
    const written = writtenAt.get(idOf(reference.file));
    const file = written ?? reference.file;
    writtenAt.delete(idOf(reference.file));
    again.set(file, {
      ...(again.get(file) ?? request(file)),
      generated: { ...reference, isAlone: written === undefined },
    });
  }
  const all = new Map([...pages, ...(await parseChanged(repo, [...again.values()], store, parse))]);
  const finish = (read: typeof all): typeof all => {
    for (const [file, page] of read) if (page.isLost && read.delete(file)) problems.push(...page.problems);
    return moveNotebooksAside(keepNavigable(read, sources), idOf);
  };
  return {
    pages: finish(all),
    inventory,
    problems,
    async withIslands(results) {
      const requests = [...results].map(([file, rendered]) => ({ ...(again.get(file) ?? request(file)), rendered }));
      return finish(new Map([...all, ...(await parseChanged(repo, requests, store, parse))]));
    },
    async renderedAs(file, rendered) {
      return (await parseChanged(repo, [{ ...request(file), rendered }], store, parse)).get(file) as ParsedPage;
    },
  };
}

/** A site that is `noindex` as a whole hides from search engines, and still needs its navigation. */
function keepNavigable(pages: Map<string, ParsedPage>, { visibilityOf }: Sources): Map<string, ParsedPage> {
  if ([...pages].some(([file, page]) => isListed({ visibility: visibilityOf(file, page) }))) return pages;
  return new Map(
    [...pages].map(([file, page]) => {
      const hidden = page.meta.hidden ?? (isListed(page.meta) ? false : undefined);
      return [file, { ...page, meta: { ...page.meta, hidden } }];
    }),
  );
}

interface Job {
  request: ParseRequest;
  key: string;
  page?: ParsedPage;
}

async function parseChanged(
  repo: Repository,
  requests: ParseRequest[],
  store: Store,
  parse: Parser,
): Promise<Map<string, ParsedPage>> {
  const jobs = requests.map((request): Job => ({ request, key: `page:${hash(request, repo.bytes(request.file))}` }));
  const parseAll = async (stale: Job[]): Promise<void> => {
    const fresh = await parse(
      repo,
      stale.map(({ request }) => request),
    );
    stale.forEach((job, index) => store.set(job.key, (job.page = fresh[index])));
    // The parser's threads have read these, each with a repository of its own.
    for (const [file] of fresh.flatMap(({ reads }) => reads))
      if (file.endsWith('/')) repo.list(file.slice(0, -1));
      else repo.markUsed(file);
  };
  const known = jobs.filter(({ key }) => store.has(key));
  const restore = (): void => {
    for (const job of known) {
      const stored = store.get<ParsedPage>(job.key);
      if (stored?.reads.every(([file, state]) => stateOf(repo, file) === state)) job.page = stored;
    }
  };
  // The parser has a process of its own, so it is set to work first.
  await Promise.all([parseAll(jobs.filter(({ key }) => !store.has(key))), setImmediate().then(restore)]);
  const outdated = known.filter(({ page }) => !page);
  if (outdated.length > 0) await parseAll(outdated);
  return new Map(jobs.map(({ request, page }) => [request.file, page as ParsedPage]));
}

function findBannered(pages: Map<string, ParsedPage>): string[] {
  const titled = [...pages].filter(([, page]) => page.isTitledByHeading);
  const counts = new Map<string, number>();
  const banners = new Set<string | undefined>();
  for (const [file, { title }] of titled) {
    const key = `${parentOf(file)}\0${title}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    if (counts.get(key) === BANNER_PAGES) banners.add(title);
  }
  return titled.filter(([, { title }]) => banners.has(title)).map(([file]) => file);
}
