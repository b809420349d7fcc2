// What a site's theme and plugins do that ours does not.
import type { Location } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { asList, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import type { Values } from './defaults.ts';
import { filesBelow } from './source-pages.ts';

const DONE_HERE =
  /^(jemoji|github-pages|jekyll-(feed|paginate|archives|seo-tag|sitemap|redirect-from|relative-links|optional-front-matter|readme-index|default-layout|titles-from-headings|github-metadata|include-cache|remote-theme|commonmark.*))$/;

/** The variables of `site` and `page` that well-known plugins set. */
const VARIABLES = new Map([
  ['jekyll-last-modified-at', ['last_modified_at']],
  ['jekyll-polyglot', ['active_lang', 'default_lang']],
  ['jekyll-multiple-languages-plugin', ['lang', 'default_lang', 'translations', 'baseurl_root']],
  ['jekyll-git_metadata', ['git']],
]);

const gemsOf = (config: Values): string[] => [...asList(config.plugins), ...asList(config.gems)];

/** A Gemfile loads plugins too, and so does the default theme. */
export function usesPlugin(repo: Repository, source: string, config: Values, name: string): boolean {
  const gemfile = repo.text(joinPath(source, 'Gemfile')) ?? repo.text('Gemfile') ?? '';
  const gems = [...gemfile.matchAll(/^[ \t]*gem[ (]+["']([\w-]+)/gm)].map(([, gem]) => gem);
  const ofTheme = config.theme === 'minima' ? ['jekyll-feed'] : [];
  return [...gemsOf(config), ...gems, ...ofTheme].includes(name);
}

function ownPlugins(repo: Repository, source: string, config: Values): string[] {
  return filesBelow(repo, joinPath(source, asText(config.plugins_dir) ?? '_plugins')).filter((file) =>
    file.endsWith('.rb'),
  );
}

/** A plugin of the site's own sets a variable as in `site.config["name"] = …`. */
export function suppliedByPlugins(repo: Repository, source: string, config: Values): string[] {
  const assigned = ownPlugins(repo, source, config).flatMap((file) =>
    [...(repo.text(file) ?? '').matchAll(/\[["']([\w-]+)["']\]\s*(?:\|\|)?=(?!=)/g)].map(([, name = '']) => name),
  );
  return [...new Set([...assigned, ...gemsOf(config).flatMap((name) => VARIABLES.get(name) ?? [])])];
}

export function notCarried(repo: Repository, source: string, file: string, config: Values): FoundSite['notCarried'] {
  const text = repo.text(file) ?? '';
  const at = (word: string, what: string): Location & { what: string } => ({
    file,
    line: lineAt(text, Math.max(0, text.indexOf(word))),
    what,
  });
  const theme = asText(config.remote_theme ?? config.theme);
  const folders = Object.entries({ _layouts: 'The layouts', _sass: 'The stylesheets' }).flatMap(([name, what]) =>
    filesBelow(repo, joinPath(source, name))
      .slice(0, 1)
      .map((first) => ({ file: first, line: 1, what: `${what} in "${name}"` })),
  );
  const menus = filesBelow(repo, joinPath(source, '_data')).filter(
    (name) => /_data\/.*(nav|sidebar|\btoc|menu)/.test(name) && name !== joinPath(source, '_data/navigation.yml'),
  );
  return [
    ...menus.map((menu) => ({ file: menu, line: 1, what: 'A menu that a layout draws from data' })),
    ...(theme ? [at(`${'remote_theme' in config ? 'remote_' : ''}theme:`, `The theme "${theme}"`)] : []),
    ...['google_analytics', 'ga_tracking'].filter((key) => config[key]).map((key) => at(`${key}:`, 'Analytics')),
    ...gemsOf(config)
      .filter((name) => !DONE_HERE.test(name))
      .map((name) => at(name, `The plugin "${name}"`)),
    ...folders,
    ...ownPlugins(repo, source, config).map((plugin) => ({ file: plugin, line: 1, what: "A plugin's Ruby code" })),
  ];
}
