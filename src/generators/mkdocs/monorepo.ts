// The `monorepo` plugin copies the docs of other projects into folders of this one, and their `nav` into its `nav`.
import picomatch from 'picomatch';
import type { Problem } from '../../report/problem.ts';
import { filesBelow, filesIn, foldersBelow } from '../../repository/listing.ts';
import { asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import { decodeLeniently, isExternal, splitUrl } from '../../text/url.ts';
import type { ExistingSite, NamedTarget, SitePage } from '../existing-site.ts';
import { readCascade } from './page-values.ts';
import { isMarkdown, placeOf, readConfig, type Config } from './values.ts';
import { withheldByMkDocs } from './withheld.ts';

type Rules = Pick<ExistingSite, 'publishes' | 'previews'>;

/** An included project, and the folder of the site that it goes to. */
interface Project {
  config: Config;
  alias: string;
  rules: Rules;
}

/** A name that is not fit for a path is made into a slug. */
function aliasOf(name: string): string {
  if (/^[\w./-]+$/.test(name)) return joinPath(name);
  const plain = name
    .normalize('NFKD')
    .replace(/\p{M}|(?<=\d),(?=\d)/gu, '')
    .toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? '';
}

function prefixed(nav: unknown, alias: string): unknown {
  if (typeof nav === 'string') return isExternal(nav) ? nav : `${alias}/${nav}`;
  if (Array.isArray(nav)) return nav.map((item) => prefixed(item, alias));
  return Object.fromEntries(Object.entries(asRecord(nav)).map(([label, inner]) => [label, prefixed(inner, alias)]));
}

function filesMatching({ repo, file }: Config, pattern: string): string[] {
  const { base, glob } = picomatch.scan(joinPath(parentOf(file), pattern));
  if (!glob) return [base];
  const matches = picomatch(glob);
  const depth = glob.includes('**') ? Infinity : glob.split('/').length - 1;
  return foldersBelow(repo, base, depth, (name) => name !== 'node_modules')
    .flatMap((folder) => filesIn(repo, folder))
    .filter((path) => path !== file && matches(within(base, path) ?? ''))
    .sort();
}

/** The site with its whole `nav` and the files that it takes in, and the projects that those are from. */
export function mergeProjects(site: Config, problems: Problem[]): { config: Config; projects: Project[] } {
  const { repo } = site;
  const projects: Project[] = [];
  if (!site.plugins.has('monorepo') || !site.values.nav) return { config: site, projects };
  const lacks = (written: string, why: string): [] => {
    problems.push({ code: 'include', ...placeOf(site, written), message: `${why}, so the site lacks its pages.` });
    return [];
  };
  const include = (file: string, written: string): [name: string, nav: unknown][] => {
    if (!repo.isFile(file)) return lacks(written, `"${file}" is not in the repository`);
    const config = readConfig(repo, file, problems);
    const name = asText(config.values.site_name) ?? '';
    const alias = aliasOf(name);
    if (!alias || alias.startsWith('..')) return lacks(written, `"${file}" has no "site_name" that can name a folder`);
    if (projects.some((other) => other.alias === alias))
      return lacks(written, `"${file}" has the "site_name" of another project`);
    if (repo.kind(config.docs) !== 'folder') return lacks(written, `"${file}" has no folder "${config.docs}"`);
    projects.push({ config, alias, rules: withheldByMkDocs(config, readCascade(config, problems), problems) });
    return [[name, config.values.nav ? prefixed(config.values.nav, alias) : alias]];
  };
  const resolve = (nav: unknown): unknown => {
    if (Array.isArray(nav)) return nav.map(resolve);
    if (isRecord(nav)) return Object.fromEntries(Object.entries(nav).map(([label, inner]) => [label, resolve(inner)]));
    const [, sign, path = ''] = /^([!*])include (.+)$/.exec(asText(nav) ?? '') ?? [];
    if (!sign) return nav;
    if (sign === '!') return include(joinPath(parentOf(site.file), path), path)[0]?.[1] ?? [];
    const files = filesMatching(site, path);
    if (files.length === 0) return lacks(path, `No project matches "${path}"`);
    return files.flatMap((file) => include(file, path)).map(([name, inner]) => ({ [name]: inner }));
  };
  const values = { ...site.values, nav: resolve(site.values.nav) };
  const copies = projects.flatMap(({ config: { docs }, alias }) =>
    filesBelow(repo, docs).map((file): [string, string] => [
      joinPath(site.docs, alias, within(docs, file) ?? ''),
      file,
    ]),
  );
  return { config: { ...site, values, copies: new Map(copies) }, projects };
}

export interface Merged extends Rules, Pick<ExistingSite, 'withholdsElsewhere' | 'servedFiles'> {
  places: Map<string, string>;
  /** The path in the site's docs that a file has, or stands for. */
  pathOf(file: string): string | undefined;
  findCopied(url: string, from: SitePage): NamedTarget | undefined;
}

/** A project's file is published if both its own configuration and the site's allow it. */
export function placeProjects(
  { docs, copies = new Map<string, string>(), repo }: Config,
  projects: Project[],
  site: Rules,
): Merged {
  const innermostFirst = projects.toSorted((a, b) => b.config.docs.length - a.config.docs.length);
  const projectOf = (file: string): Project | undefined =>
    innermostFirst.find(
      ({ config }) => within(config.docs, file) && !(within(config.docs, docs) && within(docs, file)),
    );
  const pathOf = (file: string): string | undefined => {
    const project = projectOf(file);
    return project ? `${project.alias}/${within(project.config.docs, file)}` : within(docs, file);
  };
  const allows =
    (rule: keyof Rules) =>
    (file: string): boolean => {
      const project = projectOf(file);
      if (!project) return site[rule]?.(file) === true;
      return project.rules[rule]?.(file) === true && site[rule]?.(`${docs && `${docs}/`}${pathOf(file)}`) === true;
    };
  const [publishes, previews] = [allows('publishes'), allows('previews')];
  const placed = [...copies.values()].map((file): [string, string] => [file, pathOf(file) ?? file]);
  return {
    publishes,
    previews,
    pathOf,
    withholdsElsewhere: (file) => projectOf(file) !== undefined && !publishes(file),
    places: new Map(placed.filter(([file]) => isMarkdown(file) && publishes(file))),
    servedFiles: placed.filter(([file]) => !isMarkdown(file) && publishes(file)),
    findCopied(url, from) {
      const { path, fragment } = splitUrl(url);
      if (projects.length === 0 || path === '' || isExternal(url) || path.startsWith('/')) return undefined;
      const meant = joinPath(docs, parentOf(pathOf(from.file) ?? ''), decodeLeniently(path));
      const file = [meant, `${meant}/index.md`, `${meant}/README.md`]
        .map((name) => copies.get(name) ?? (projectOf(from.file) && repo.isFile(name) ? name : undefined))
        .find((found) => found !== undefined && publishes(found));
      return file === undefined ? undefined : { file, fragment };
    },
  };
}
