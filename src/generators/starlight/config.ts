import type { Problem } from '../../report/problem.ts';
import { filesBelow } from '../../repository/listing.ts';
import type { Repository } from '../../repository/repository.ts';
import { readScript } from '../../interpreter/read-script.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { stockId, urlOfId } from '../../text/page-ids.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import { codePageProblems } from '../shared/code-pages.ts';
import type { FoundSite } from '../existing-site.ts';
import { dollarsByPlugin, dollarsIn } from '../shared/dollars.ts';
import { bundled, publishedByGlobs } from '../shared/page-globs.ts';
import { expandRedirect } from '../shared/redirect-tables.ts';
import { visibilityByMeta } from '../shared/robots.ts';
import { findConfigScript, WRAPPERS } from '../shared/script-config.ts';
import { siteUrl } from '../shared/site-url.ts';
import { globsWritten } from '../shared/unknown-rules.ts';
import { readBranding, readIdentity, readLocales } from './identity.ts';
import { readLabels } from './labels.ts';
import { readSidebar } from './navigation.ts';

/** The site of an Astro configuration that has the Starlight integration. */
export function readConfig(repo: Repository, folder: string): FoundSite | undefined {
  const file = findConfigScript(repo, folder, 'astro.config');
  if (!file) return undefined;
  const problems: Problem[] = [];
  const config = readScript(repo, file, problems, { wrappers: WRAPPERS });
  const call = config
    .get('integrations')
    .items()
    .flatMap((item) => (item.kind === 'list' ? item.items() : [item]))
    .map((item) => item.packageExport())
    .find((item) => item?.package === '@astrojs/starlight');
  const options = call?.args?.[0];
  // The integration may be there, in a part that cannot be read.
  if (!options && !repo.text(file)?.includes('@astrojs/starlight')) return undefined;
  const root = config.get('root').path(folder) ?? folder;
  const docs = joinPath(config.get('srcDir').path(root) ?? joinPath(root, 'src'), 'content/docs');
  const served = config.get('publicDir').path(root) ?? joinPath(root, 'public');
  const site = {
    docs,
    configFile: file,
    problems,
    labels: readLabels(repo, docs, problems),
    servedFolders: [served],
    publishes: bundled(publishedByStarlight(repo, docs, problems)),
    settingsFor: dollarsIn(docs, dollarsByPlugin(repo, file)),
  };
  if (!options) return site;
  const locales = readLocales(options);
  const sidebar = options.get('sidebar').data();
  const table = Object.entries(asRecord(config.get('redirects').data()));
  const routes = filesBelow(repo, joinPath(docs, '../../pages')).filter((name) => /\.(astro|mdx?)$/.test(name));
  problems.push(...codePageProblems('Astro', routes));
  return {
    ...site,
    servedAt: siteUrl(config.get('site').text(), config.get('base').text()),
    identity: { ...readIdentity(options), ...readBranding(repo, options, root, served) },
    notCarried: ['plugins', 'components', 'customCss', 'head', 'routeMiddleware']
      .filter((key) => options.get(key).kind !== 'absent')
      .map((key) => ({ ...options.get(key).location, what: `"${key}", which the "config" input takes too` })),
    locales,
    visibilityOf: () =>
      visibilityByMeta(
        options
          .get('head')
          .items()
          .map((tag) => tag.get('attrs').peek()),
      ) ?? (options.get('pagefind').peek() === false ? 'unsearched' : undefined),
    urlOf: ({ file: page, hints }) => urlOfId(joinPath(hints.slug ?? stockId(within(docs, page) ?? ''))),
    navigation({ locale, pages }) {
      const { prefix = '', lang = '' } = locales?.find((item) => item.folder === locale) ?? {};
      return { file, folder: docs, items: readSidebar(sidebar, pages, prefix, lang), omits: () => true };
    },
    redirects: (pages) =>
      table.flatMap(([from, to]) => {
        const paths = [from, asText(asRecord(to).destination ?? to) ?? ''].map((path) =>
          path.replace(/\[\.\.\.(\w+)\]/g, ':$1*').replace(/\[(\w+)\]/g, ':$1'),
        );
        return expandRedirect(paths[0] ?? '', paths[1] ?? '', config.get('redirects', from).location, pages);
      }),
  };
}

/** The patterns of Astro's `glob`, where the docs collection has that in place of Starlight's loader. */
function loaderGlobs(repo: Repository, file: string, problems: Problem[]): string[] {
  const collections = (repo.text(file) ?? '').split(/(?=\b\w+\s*[:=]\s*defineCollection\()/);
  const own = collections.find((part) => /\bglob\(/.test(part) && /content\/docs\/?['"`]/.test(part));
  return own ? globsWritten(repo, file, own, 'pattern', problems) : [];
}

/** Starlight's loader skips pages that start with `_`. Before there were loaders, Astro skipped such folders too. */
export function publishedByStarlight(repo: Repository, docs: string, problems: Problem[]): (file: string) => boolean {
  const content = parentOf(docs);
  const file = findConfigScript(repo, parentOf(content), 'content.config') ?? findConfigScript(repo, content, 'config');
  const hasLoader = file !== undefined && /\bloader\b/.test(repo.text(file) ?? '');
  return publishedByGlobs(docs, {
    include: [...(file ? loaderGlobs(repo, file, problems) : []), '!**/_*.{md,mdx,mdoc,markdown,mdown,mkd,mkdn,mdwn}'],
    exclude: hasLoader ? [] : ['**/_*/**'],
  });
}
