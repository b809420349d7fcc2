import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { firstLanguage } from '../first-language.ts';
import { readRegExps } from '../patterns.ts';
import { hugoUrl, refResolver } from './urls.ts';
import { lowerKeys, renderedByHugo } from './withheld.ts';

const inAnyFormat = (stem: string): string[] => ['toml', 'yaml', 'yml', 'json'].map((format) => `${stem}.${format}`);

const CONFIG_FILES = ['hugo', 'config', 'config/_default/hugo', 'config/_default/config'].flatMap(inAnyFormat);

export function readHugoSite(repo: Repository, folder: string): FoundSite | undefined {
  const file = CONFIG_FILES.map((name) => joinPath(folder, name)).find((name) => isHugoConfig(repo, name));
  if (!file) return undefined;
  const problems: Problem[] = [];
  const values = lowerKeys(readDataFile(repo, file, problems));
  const languagesFile = inAnyFormat(joinPath(folder, 'config/_default/languages')).find((name) => repo.isFile(name));
  const languages = lowerKeys(languagesFile ? readDataFile(repo, languagesFile, problems) : values.languages);
  const main = asText(values.defaultcontentlanguage)?.toLowerCase();
  const own = { ...values, ...lowerKeys(languages[main ?? 'en']) };
  const docs = joinPath(folder, contentFolder(own, languages));
  const ignored = readRegExps(repo, file, values.ignorefiles, problems);
  const isRendered = renderedByHugo(repo, docs);
  return {
    docs,
    configFile: file,
    problems,
    identity: {
      title: asText(own.title),
      description: asText(lowerKeys(own.params).description),
      // A new site is given an English `languageCode`, which many never change.
      language:
        main && !main.startsWith('en') ? firstLanguage(main) : firstLanguage(own.locale, own.languagecode, main),
    },
    // The URLs of translations depend on settings that are not read.
    urlOf: Object.keys(languages).length > 1 ? undefined : (page) => hugoUrl(own, page),
    links: refResolver,
    servedFolders: [joinPath(folder, 'static')],
    // The patterns are matched against absolute paths.
    publishes: (path) => !ignored.some((pattern) => pattern.test(`/${path.replace(/\/$/, '')}`)) && isRendered(path),
    withholdsUsedFiles: true,
  };
}

/** Many tools have a `config.toml`. */
function isHugoConfig(repo: Repository, file: string): boolean {
  if (!repo.isFile(file)) return false;
  if (/(^|\/)(hugo|_default\/config)\.\w+$/.test(file)) return true;
  const text = repo.text(file) ?? '';
  if (/^\s*"?(contentDir|languageCode|defaultContentLanguage)"?\s*[:=]/im.test(text)) return true;
  return /^\s*"?baseURL"?\s*[:=]/im.test(text) && repo.kind(joinPath(parentOf(file), 'content')) === 'folder';
}

/** Languages in folders side by side are one site with translations. */
function contentFolder(own: Record<string, unknown>, languages: Record<string, unknown>): string {
  const mounts = [asRecord(own.module).mounts].flat().map(asRecord);
  const mounted = mounts.find(({ target }) => target === 'content')?.source;
  const main = joinPath(asText(own.contentdir) ?? asText(mounted) ?? 'content');
  const hasSibling = Object.values(languages)
    .flatMap((language) => asText(lowerKeys(language).contentdir) ?? [])
    .some((other) => joinPath(other) !== main && parentOf(joinPath(other)) === parentOf(main));
  return hasSibling && parentOf(main) ? parentOf(main) : main;
}
