import { hash } from '../cache/hash.ts';
import type { Store } from '../cache/store.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Inputs } from '../options/inputs.ts';
import type { Parser } from './parser-pool.ts';

/** Parses the pages that the store does not have, by repository path. */
export async function readPages(
  { repo, sources }: Inputs,
  store: Store,
  parse: Parser,
): Promise<Map<string, ParsedPage>> {
  const jobs = sources.pages.map((file) => ({ request: { file }, key: `page:${hash(file, repo.bytes(file))}` }));
  const stale = jobs.filter(({ key }) => !store.has(key));
  const fresh = await parse(
    repo,
    stale.map(({ request }) => request),
  );
  stale.forEach(({ key }, index) => store.set(key, fresh[index]));
  return new Map(jobs.map(({ request, key }) => [request.file, store.get(key) as ParsedPage]));
}
