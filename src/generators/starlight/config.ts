import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { readScript } from '../../repository/scripts/read-script.ts';
import type { Setting } from '../../repository/scripts/setting.ts';
import { languageTag } from '../../text/language-tags.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { ExistingSite, FoundSite } from '../existing-site.ts';
import { publishedByGlobs } from '../page-globs.ts';
import { findConfigScript, firstKnown, WRAPPERS } from '../script-config.ts';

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
  return {
    docs,
    configFile: file,
    problems,
    identity: options ? readIdentity(options) : {},
    servedFolders: [config.get('publicDir').path(root) ?? joinPath(root, 'public')],
    publishes: publishedByStarlight(repo, docs),
  };
}

function readIdentity(options: Setting): ExistingSite['identity'] {
  const locales = options.get('locales');
  const only = locales.keys().length === 1 ? locales.keys()[0] : undefined;
  const locale = options.get('defaultLocale').text() ?? only ?? 'root';
  const written = locales.get(locale, 'lang').text() ?? (locale === 'root' ? undefined : locale);
  const title = options.get('title');
  return {
    title: (title.kind === 'dictionary'
      ? firstKnown(title.get(written ?? 'en'), title.get(title.keys()[0] ?? ''))
      : title
    ).text(),
    description: options.get('description').text(),
    language: written && languageTag(written),
  };
}

/** Starlight's loader skips pages that start with `_`. Before there were loaders, Astro skipped such folders too. */
export function publishedByStarlight(repo: Repository, docs: string): (file: string) => boolean {
  const content = parentOf(docs);
  const file = findConfigScript(repo, parentOf(content), 'content.config') ?? findConfigScript(repo, content, 'config');
  const hasLoader = file !== undefined && /\bloader\b/.test(repo.text(file) ?? '');
  return publishedByGlobs(docs, {
    include: ['!**/_*.{md,mdx,mdoc,markdown,mdown,mkd,mkdn,mdwn}'],
    exclude: hasLoader ? [] : ['**/_*/**'],
  });
}
