import { joinPath, parentOf } from '../../text/paths.ts';
import { isExternal, splitUrl } from '../../text/url.ts';
import type { NamedTarget, SitePage } from '../existing-site.ts';
import { languagesOf } from './i18n.ts';
import type { Config } from './values.ts';

/** mkdocs-static-i18n gives a page the image or download of its own language, or else of the default one. */
export function localisedFiles(
  config: Config,
  publishes: (file: string) => boolean,
): ((url: string, from: SitePage) => NamedTarget | undefined) | undefined {
  const { repo, docs, plugins } = config;
  const [first] = languagesOf(config).map(({ locale }) => String(locale));
  if (!first) return undefined;
  const hasFolders = plugins.get('i18n')?.docs_structure === 'folder';
  return (url, from) => {
    const { path, fragment } = splitUrl(url);
    const [, stem, extension] = /^([^/].*)\.(?!md$|html?$)(\w+)$/.exec(path) ?? [];
    if (!stem || isExternal(url)) return undefined;
    const file = [from.locale || first, first]
      .map((locale) =>
        hasFolders
          ? joinPath(docs, locale, parentOf(from.path), path)
          : joinPath(parentOf(from.file), `${stem}.${locale}.${extension}`),
      )
      .find((candidate) => repo.isFile(candidate) && publishes(candidate));
    return file === undefined ? undefined : { file, fragment };
  };
}
