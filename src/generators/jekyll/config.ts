import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { asBoolean, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { firstLanguage } from '../shared/first-language.ts';
import { siteUrl } from '../shared/site-url.ts';
import { hasSign } from '../shared/signs.ts';
import { salvage } from './damaged-yaml.ts';
import type { Values } from './defaults.ts';
import { outputCollections } from './entries.ts';
import { notCarried } from './plugins.ts';
import { publishingOf, type Publishing } from './publishing.ts';
import { brandingOf, layoutOf } from './site.ts';
import { permalinkFault } from './urls.ts';
import { configuredVisibility } from './visibility.ts';

/** Keys that arrange a site's pages, which the theme chooser of GitHub Pages never writes. */
const SITE_KEYS = ['collections', 'defaults', 'permalink', 'header_pages'];

interface JekyllConfig {
  values: Values;
  site: FoundSite;
  publishing: Publishing;
}

const lineOf = (text: string, key: string): number =>
  lineAt(text, Math.max(0, text.search(new RegExp(`^${key} *:`, 'm'))));

/** What a configuration with a fault still withholds. */
function withholdingIn(text: string, file: string, problems: Problem[]): Values {
  const { values, damaged } = salvage(text, ['exclude', 'defaults', 'timezone']);
  const report = (key: string, what: string): void => {
    const message = `"${key}" cannot be read, so ${what} is withheld. Correct its YAML.`;
    problems.push({ code: 'withheld', file, line: lineOf(text, key), message });
  };
  if (damaged.has('exclude')) {
    values.exclude = damaged.get('exclude')?.match(/(?!- )[^\s,"'[\]]+/g);
    report('exclude', 'every path that starts with one of its words');
  }
  if (damaged.get('defaults')?.includes('published')) {
    values.defaults = [{ values: { published: false } }, { scope: { path: 'index.' }, values: { published: true } }];
    report('defaults', 'every file but the home page');
  }
  return values;
}

function readValues(repo: Repository, file: string, problems: Problem[]): Values {
  const text = repo.text(file) ?? '';
  if (!/^\s*(?!---)[^#\s]/m.test(text)) return {};
  const values = readDataFile(repo, file, problems) ?? withholdingIn(text, file, problems);
  const message = permalinkFault(values);
  if (message) problems.push({ code: 'metadata', file, line: lineOf(text, 'permalink'), message });
  return values;
}

/** Whether a site's configuration has Jekyll publish `_drafts`. */
export function showsDrafts(repo: Repository, folder: string): boolean {
  return asBoolean(readConfig(repo, folder)?.values.show_drafts) === true;
}

function readConfig(repo: Repository, folder: string): JekyllConfig | undefined {
  const file = ['_config.yml', '_config.yaml'].map((name) => joinPath(folder, name)).find((name) => repo.isFile(name));
  if (!file) return undefined;
  const problems: Problem[] = [];
  const values = readValues(repo, file, problems);
  const docs = joinPath(folder, asText(values.source) ?? '');
  // Hexo's configuration has the same name.
  if ('source_dir' in values || repo.isFile(joinPath(docs, '.nojekyll'))) return undefined;
  const language = firstLanguage(values.lang, values.locale, values.language);
  const identity = {
    title: asText(values.title),
    description: asText(values.description),
    language,
    ...brandingOf(repo, docs, values),
  };
  const publishing = publishingOf(repo, docs, values, problems);
  return {
    values,
    publishing,
    site: {
      docs,
      configFile: file,
      problems,
      identity,
      servedAt: siteUrl(values.url, values.baseurl),
      notCarried: notCarried(repo, docs, file, values),
      withholdsUsedFiles: true,
      previews: (path) => publishing.previews(path) && !publishing.writes(path) && !publishing.isTemplate(path),
      visibilityOf: (page, own) => configuredVisibility(values, within(docs, page) ?? page, own),
      ...layoutOf(repo, docs, file, values, publishing),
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
  const { site, publishing } = config;
  if (!publishing.writes(`${docs}/`)) return { docs };
  if (site.docs === docs) return site;
  // The whole site may be asked in its place, so its problems are found now.
  publishing.listed();
  const publishes = (file: string): boolean => publishing.writes(file) && !publishing.isTemplate(file);
  // A part is served from the top, so the whole site's URLs and links do not fit it.
  return { ...site, docs, publishes, urlOf: undefined, navigation: undefined, redirects: undefined, blog: undefined };
}
