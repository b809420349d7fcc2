import { DataError, parseJson, parseToml, parseYaml } from '../../repository/data-formats.ts';
import type { Repository } from '../../repository/repository.ts';
import { isNotebook, isPage } from '../../text/file-types.ts';
import { asBoolean, asRecord, asText } from '../../text/loose-values.ts';
import { foldersAbove, joinPath, within } from '../../text/paths.ts';

type Values = Record<string, unknown>;

const FRONT_MATTER = /^\s*(?:(---|\+\+\+)[ \t]*\r?\n([^]*?)\r?\n\1|(\{[^]*?\n\}))/;

/** Hugo reads keys in any letter case. */
export function lowerKeys(value: unknown): Values {
  return Object.fromEntries(Object.entries(asRecord(value)).map(([key, item]) => [key.toLowerCase(), item]));
}

/** False for the pages of a headless bundle, and for those whose `build.render`, own or cascaded, is off. */
export function renderedByHugo(repo: Repository, docs: string): (file: string) => boolean {
  const known = new Map<string, Values>();
  const frontOf = (file: string): Values => {
    const values = known.get(file) ?? readBuildSettings(repo.text(file) ?? '');
    known.set(file, values);
    return values;
  };
  return (file) => {
    if (!isPage(file) || isNotebook(file)) return true;
    const folders = ['', ...foldersAbove(file)].filter((folder) => within(docs, folder) !== undefined).reverse();
    const bundles = folders.map((folder) => frontOf(joinPath(folder, 'index.md')));
    if ([frontOf(file), ...bundles].some(({ headless }) => asBoolean(headless))) return false;
    const cascaded = folders
      .flatMap((folder) => [frontOf(joinPath(folder, '_index.md')).cascade].flat().map(lowerKeys))
      .filter((values) => !values.target && !values['_target']);
    const render = [frontOf(file), ...bundles, ...cascaded].map(renderOf).find(Boolean);
    return !/^(never|link|false)$/i.test(render ?? '');
  };
}

function renderOf(values: Values): string | undefined {
  return asText(lowerKeys(values.build ?? values['_build']).render);
}

/** Front matter that cannot be read is reported when its page is. */
function readBuildSettings(text: string): Values {
  const [whole = '', fence, content = '', json] = FRONT_MATTER.exec(text) ?? [];
  if (!/headless|render/i.test(whole)) return {};
  try {
    if (json) return lowerKeys(parseJson(json));
    return lowerKeys(fence === '+++' ? parseToml(content) : parseYaml(content));
  } catch (error) {
    if (error instanceof DataError) return {};
    throw error;
  }
}
