import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { asText } from '../../text/loose-values.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { firstLanguage } from '../shared/first-language.ts';
import { hasSign } from '../shared/signs.ts';
import { notCarried } from './plugins.ts';
import { brandingOf, layoutOf } from './site.ts';
import { outputCollections, publishedByJekyll } from './withheld.ts';

/** Keys that arrange a site's pages, which the theme chooser of GitHub Pages never writes. */
const SITE_KEYS = ['collections', 'defaults', 'permalink', 'header_pages'];

interface JekyllConfig {
  values: Record<string, unknown>;
  site: FoundSite;
}

function readConfig(repo: Repository, folder: string): JekyllConfig | undefined {
  const file = ['_config.yml', '_config.yaml'].map((name) => joinPath(folder, name)).find((name) => repo.isFile(name));
  if (!file) return undefined;
  const problems: Problem[] = [];
  const isBlank = !/^\s*(?!---)[^#\s]/m.test(repo.text(file) ?? '');
  const values = isBlank ? {} : (readDataFile(repo, file, problems) ?? {});
  const docs = joinPath(folder, asText(values.source) ?? '');
  // Hexo's configuration has the same name.
  if ('source_dir' in values || repo.isFile(joinPath(docs, '.nojekyll'))) return undefined;
  const language = firstLanguage(values.lang, values.locale, values.language);
  const identity = {
    title: asText(values.title),
    description: asText(values.description),
    language,
    ...brandingOf(docs, values),
  };
  const layout = layoutOf(repo, docs, file, values);
  return {
    values,
    site: {
      docs,
      configFile: file,
      problems,
      identity,
      notCarried: notCarried(repo, docs, file, values),
      withholdsUsedFiles: true,
      ...layout,
    },
  };
}

/** The root of a repository is a site only if it is laid out as one, and not for having a theme. */
export function readJekyllSite(repo: Repository, folder: string): FoundSite | undefined {
  const config = readConfig(repo, folder);
  if (config?.site.docs !== '') return config?.site;
  const { values, site } = config;
  const hasIndex = [...repo.list('').keys()].some((name) => /^index\.(md|markdown|html)$/.test(name));
  const isArranged = SITE_KEYS.some((key) => key in values) || repo.kind('_layouts') === 'folder';
  const hasCollection = outputCollections(values).some((name) => repo.kind(name) === 'folder');
  return hasCollection || (hasIndex && isArranged) ? site : undefined;
}

/** A folder that is a part of a larger site follows its rules, unless they leave all of it out. */
export function recogniseJekyll(repo: Repository, docs: string): FoundSite | undefined {
  if (!hasSign(repo, docs, /^_config\.ya?ml$/)) return undefined;
  const config = [docs, parentOf(docs), '']
    .map((folder) => readConfig(repo, folder))
    .find((found) => found && within(found.site.docs, docs) !== undefined);
  if (!config || repo.isFile(joinPath(docs, '.nojekyll'))) return { docs };
  const { site, values } = config;
  const publishes = publishedByJekyll(site.docs, values);
  if (!publishes(`${docs}/`)) return { docs };
  // A part is served from the top, so the whole site's URLs and links do not fit it.
  return site.docs === docs
    ? site
    : { ...site, docs, publishes, urlOf: undefined, navigation: undefined, redirects: undefined };
}
