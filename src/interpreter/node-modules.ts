// The parts of Node.js that only name and read files, for a machine on which nothing lies but the repository.
import path from 'node:path';
import { SCRIPT_LIMITS } from '../report/limits.ts';
import type { Location } from '../report/problem.ts';
import { isAboveRoot, joinPath } from '../text/paths.ts';
import type { Repository } from '../repository/repository.ts';
import { partOf, pure } from './globals.ts';
import { getMember } from './members.ts';
import { callable, cannotFollow, dictionary, is, list, tooMuch, unknown, type CallSite, type Value } from './values.ts';

const ROOT = '/@repository';

/** The absolute path that a script sees for a file. */
export function scriptPath(file: string): string {
  return path.posix.join(ROOT, file);
}

export function scriptUrl(file: string): string {
  return `file://${scriptPath(file).split('/').map(encodeURIComponent).join('/')}`;
}

/** The repository path for one of a script's, which starts at `folder` if relative. Nothing for one that leads out. */
export function repositoryPath(folder: string, written: string): string | undefined {
  const absolute = path.posix.resolve(scriptPath(folder), written.replaceAll('\\', '/'));
  const file = joinPath(path.posix.relative(ROOT, absolute));
  return isAboveRoot(file) ? undefined : file;
}

export function processOf(folder: string, at: Location): Value {
  const env = dictionary(at, [['NODE_ENV', 'production']]);
  return partOf('process', { env, argv: list(at, []), cwd: callable(() => scriptPath(folder)) }, at);
}

/** The members of one of Node's modules that we follow. `folder` is where the generator would be started. */
export function nodeModule(name: string, repo: Repository, folder: string): Record<string, Value> | undefined {
  if (name === 'path' || name === 'path/posix') return pathModule(folder);
  if (name === 'url') return { fileURLToPath: callable(([url], site) => pathOfUrl(url, site)) };
  return name === 'fs' ? fileModule(repo, folder) : undefined;
}

function pathModule(folder: string): Record<string, Value> {
  const { posix } = path;
  return {
    sep: '/',
    join: pure(posix.join),
    dirname: pure(posix.dirname),
    basename: pure(posix.basename),
    extname: pure(posix.extname),
    parse: pure(posix.parse),
    resolve: pure((...parts) => posix.resolve(scriptPath(folder), ...parts)),
    relative: pure((from, to) =>
      posix.relative(posix.resolve(scriptPath(folder), from), posix.resolve(scriptPath(folder), to)),
    ),
  };
}

export function pathOfUrl(url: Value, site: CallSite): Value {
  const href = is('dictionary', url) ? getMember(url, 'href', site) : url;
  return pure((text) => (text.startsWith('file:') ? decodeURIComponent(new URL(text).pathname) : text)).call(
    [href],
    site,
  );
}

function fileModule(repo: Repository, folder: string): Record<string, Value> {
  const onFile = (read: (file: string, options: Value, site: CallSite) => Value): Value =>
    callable(([written, options], site) => {
      const name = pathOfUrl(written, site);
      if (typeof name !== 'string') return name;
      const file = repositoryPath(folder, name);
      if (file === undefined || repo.kind(file) === 'forbidden')
        return unknown(site.at, 'it reads a file that may not be published');
      return read(file, options, site);
    });
  return {
    existsSync: onFile((file) => repo.kind(file) !== undefined),
    readFileSync: onFile((file, _, { at, work }) => {
      if (!repo.isFile(file)) return unknown(at, `"${file}" is not in the repository`);
      return repo.size(file) <= SCRIPT_LIMITS.fileBytes && work.affordsText(repo.size(file) + 1000)
        ? repo.text(file)
        : tooMuch(at);
    }),
    readdirSync: onFile((file, options, { at, work }) => {
      if (repo.kind(file) !== 'folder') return unknown(at, `"${file}" is not in the repository`);
      if (is('dictionary', options)) return cannotFollow(at);
      return work.affordsItems(repo.list(file).size) ? list(at, [...repo.list(file).keys()]) : tooMuch(at);
    }),
  };
}
