import { hash } from '../../cache/hash.ts';
import { withoutFrontMatter } from '../../markdown/front-matter/front-matter.ts';
import type { ParsedPage } from '../../markdown/parsed-page.ts';
import { describePage } from '../../pages/describe-page.ts';
import type { Parser } from '../../pages/parser-pool.ts';
import { urlIn } from '../../pages/site-map.ts';
import type { Plan } from '../../plan/plan-site.ts';
import { decode } from '../../repository/decode.ts';
import { deletedFiles, readBlobs } from '../../repository/deleted-files.ts';
import { headWithHistory } from '../../repository/git.ts';
import { filesBelow } from '../../repository/listing.ts';
import { Repository } from '../../repository/repository.ts';
import { matchExcluded } from '../../sources/exclude.ts';
import { pageFolders } from '../../sources/page-folders.ts';
import { writeTree } from '../../system/files.ts';
import { withScratch } from '../../system/lifetime.ts';
import { isCodePage, isNotebook, isPage, withoutPageExtension } from '../../text/file-types.ts';
import { servedFile, urlOfId } from '../../text/page-ids.ts';
import { within } from '../../text/paths.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';

/** A file of the docs that its author does not publish, and that an old site may still hold. */
export interface Unpublished {
  /** Its path in the repository. */
  source: string;
  reason: 'withheld' | 'excluded' | 'deleted';
  /** The files at which a site would serve it. */
  served: string[];
}

/** What the docs withhold, what `exclude` names, and what git shows was deleted. A shallow clone shows nothing. */
export async function findUnpublished(tools: BuildTools, plan: Plan, parse: Parser): Promise<Unpublished[]> {
  const { repo, sources, options } = plan.inputs;
  const folders = [...new Set([...pageFolders(sources), ...sources.staticFolders])];
  const isExcluded = matchExcluded(sources.docs, options.exclude);
  const isLeftOut = (file: string): boolean =>
    isPage(file) ? !plan.map.byFile.has(file) : sources.isExcluded(file) || sources.withheldBy(file) !== undefined;
  const isMachinery = (file: string): boolean =>
    sources.existing.machinery?.some((own) => within(own, file) !== undefined) ?? false;
  const present = [...new Set([...folders.flatMap((folder) => filesBelow(repo, folder)), ...sources.pages])]
    .filter((file) => isLeftOut(file) && (isPage(file) || isExcluded(file) || !isMachinery(file)))
    .map((file): [string, string] => [file, isPage(file) ? openingOf(file, repo.bytes(file)) : '']);
  const deleted = (await deletedOpenings(tools, repo.root, folders)).filter(([file]) => !repo.kind(file));
  // A page that is code has no front matter, so its path alone gives its URL.
  const code = [...sources.places.keys()].filter((file) => isCodePage(file) && isExcluded(file));
  const all = [...present, ...deleted, ...code.map((file): [string, string] => [file, ''])];
  const pages = await parseOpenings(
    tools,
    plan,
    all.filter(([file]) => isPage(file) || code.includes(file)),
    parse,
  );
  return all.map(([source]) => {
    const parsed = pages.get(source);
    const cause = repo.kind(source) ? 'withheld' : 'deleted';
    const plain = [sources.docs, ...sources.staticFolders].flatMap((folder) => within(folder, source) ?? []);
    return {
      source,
      reason: isExcluded(source) ? 'excluded' : cause,
      served: parsed ? [...new Set([...plain, ...pageFiles(plan, source, parsed, plain)])] : plain,
    };
  });
}

/** Under its generator's scheme of URLs, in each language that falls back on it, and under the two usual schemes. */
function pageFiles({ inputs, map }: Plan, file: string, parsed: ParsedPage, paths: string[]): string[] {
  const page = describePage(inputs.sources, file, parsed, map.locales, '');
  const fallbacks = page.locale === map.locales[0] ? map.locales.map((locale) => urlIn(locale, page)) : [];
  return [page.url, urlOfId(page.id), ...fallbacks, ...paths.map(withoutPageExtension)].flatMap((url) => {
    const stem = servedFile(url).replace(/(^|\/)index\.html$|\.html?$/i, '');
    return stem ? [`${stem}.html`, `${stem}/index.html`] : [];
  });
}

/** As much of a page as decides its URL: its front matter and its title. */
function openingOf(file: string, bytes: Buffer | undefined): string {
  if (!bytes || isNotebook(file)) return '';
  const { text } = decode(bytes);
  const body = withoutFrontMatter(text);
  const blankLines = (/^\s*/.exec(body)?.[0] ?? '').split('\n').length;
  return [...text.split('\n').slice(0, blankLines - 1), /^# .*/m.exec(body)?.[0] ?? ''].join('\n');
}

async function deletedOpenings(
  { store, machine }: BuildTools,
  root: string,
  folders: string[],
): Promise<[string, string][]> {
  const head = await headWithHistory(root);
  if (!head) return [];
  return store.remember(`deleted:${hash(head, folders)}`, async () => {
    const deleted = [...(await deletedFiles(root, folders))].filter(
      ([file]) => !/(^|\/)(\.|node_modules\/)/.test(file),
    );
    const ids = deleted.flatMap(([file, blob]) => (isPage(file) ? blob : []));
    const blobs = await readBlobs(root, ids, machine.tempDir);
    return deleted.map(([file, blob]): [string, string] => [file, openingOf(file, blobs.get(blob))]);
  });
}

function parseOpenings(
  { store, machine }: BuildTools,
  { inputs }: Plan,
  openings: [string, string][],
  parse: Parser,
): Promise<Map<string, ParsedPage>> {
  const { generators } = inputs.sources;
  const shared = { docs: '', generators, placeholders: [], packages: [], runsCode: false, headingLinks: false };
  return store.remember(`openings:${hash(openings, generators)}`, () =>
    withScratch(machine.tempDir, async (folder) => {
      writeTree(
        folder,
        openings.map(([, text], index) => [`${index}.md`, text]),
      );
      const parsed = await parse(
        new Repository(folder),
        openings.map((_, index) => ({ file: `${index}.md`, ...shared })),
      );
      return new Map(parsed.map((page, index) => [openings[index]?.[0] ?? '', page]));
    }),
  );
}
