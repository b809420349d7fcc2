// What the generators that are configured in JavaScript have in common.
import type { Repository } from '../../repository/repository.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { languageTag } from '../../text/language-tags.ts';
import { foldersAbove, joinPath, parentOf } from '../../text/paths.ts';

/** Such as `defineConfig`, `defineUserConfig` and `withMermaid`. */
export const WRAPPERS = /^(define\w*Config\w*|with[A-Z]\w*)$/;

/** The file in `folder` that has this name and a script's extension. */
export function findConfigScript(repo: Repository, folder: string, name: string): string | undefined {
  const entries = repo.list(folder);
  const found = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].find(
    (extension) => entries.get(`${name}.${extension}`) === 'file',
  );
  return found && joinPath(folder, `${name}.${found}`);
}

/** Where a project's scripts are started: in the nearest package. */
export function packageFolder(repo: Repository, folder: string): string {
  return [folder, ...foldersAbove(folder).reverse()].find((item) => repo.isFile(joinPath(item, 'package.json'))) ?? '';
}

/** The folders that may hold the configuration of `docs`, nearest first. */
export function homesOf(docs: string): string[] {
  return [...new Set([docs, parentOf(docs), joinPath(parentOf(docs), 'website'), '', 'website'])];
}

/** The first of the settings that is known, or else the first that is unknown, so that it gets reported. */
export function firstKnown(first: Setting, ...others: Setting[]): Setting {
  const present = [first, ...others].filter(({ kind }) => kind !== 'absent');
  return present.find(({ kind }) => kind !== 'unknown') ?? present[0] ?? first;
}

export function languageOf(setting: Setting): string | undefined {
  const written = setting.text();
  return written && languageTag(written);
}
