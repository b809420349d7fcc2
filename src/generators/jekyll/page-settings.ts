import { decode } from '../../repository/decode.ts';
import type { Repository } from '../../repository/repository.ts';
import { asBoolean, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { TocItem } from '../toc.ts';
import type { Values } from './defaults.ts';
import { githubOf } from './github.ts';
import { listsOf, variablesOfPage } from './lists.ts';
import { isJustTheDocs, justTheDocsItems } from './navigation.ts';
import { suppliedByPlugins } from './plugins.ts';
import { includesFolder, type Settings } from './settings.ts';
import { collectionNames, filesBelow, type SourcePage } from './source-pages.ts';

const LISTS = 'pages|html_pages|documents|collections|tags|categories';

/** Just the Docs ends a page with links to its children, unless `has_toc` is false. */
function childrenByFile(config: Values, byFile: Map<string, SourcePage>): Map<string, Settings['children']> {
  const found = new Map<string, Settings['children']>();
  const visit = ({ file = '', children = [] }: TocItem): void => {
    const listed = children
      .flatMap((child) => byFile.get(child.file ?? '') ?? [])
      .filter(({ path }) => !/\.html?$/.test(path));
    if (asBoolean(byFile.get(file)?.front.has_toc) !== false)
      found.set(
        file,
        listed.map(({ path, front }) => ({ path, title: asText(front.title) ?? path, summary: asText(front.summary) })),
      );
    children.forEach(visit);
  };
  if (isJustTheDocs(config, [...byFile.values()])) justTheDocsItems(config, [...byFile.values()]).forEach(visit);
  return found;
}

/** Reads the site once, and makes the function that gives each page its settings. */
export function settingsReader(
  repo: Repository,
  source: string,
  config: Values,
  pages: SourcePage[],
): (file: string) => Settings {
  const textOf = (file: string): string => decode(repo.bytes(file) ?? Buffer.alloc(0)).text;
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const children = childrenByFile(config, byFile);
  const folder = joinPath(source, asText(config.data_dir) ?? '_data');
  const dataFiles = filesBelow(repo, folder).filter((file) => /\.(ya?ml|json|csv|tsv)$/.test(file));
  const data = Object.fromEntries(dataFiles.map((file) => [(within(folder, file) ?? '').replace(/\.\w+$/, ''), file]));
  const includes = filesBelow(repo, includesFolder(source, config)).map(textOf).join('\n');
  const names = collectionNames(config).map((name) => name.replace(/\W/g, '.'));
  const listSign = new RegExp(String.raw`\bsite(\[|\.(${LISTS}|${names.join('|')})\b)`);
  const supplied = suppliedByPlugins(repo, source, config);
  let [github, lists]: (Values | undefined)[] = [];
  return (file) => {
    const text = textOf(file);
    const uses = (sign: RegExp): boolean =>
      sign.test(text) || text.includes('include_relative') || (/\{%-?\s*include/.test(text) && sign.test(includes));
    const page = byFile.get(file);
    return {
      source,
      config,
      data,
      supplied,
      page: page ? variablesOfPage(page) : { path: within(source, file) ?? file },
      children: children.get(file) ?? [],
      github: uses(/\bsite\.github\b/) ? (github ??= githubOf(repo, config)) : undefined,
      lists: uses(listSign) ? (lists ??= listsOf(config, pages)) : undefined,
    };
  };
}
