// What a site has that ours does not.
import type { Problem } from '../../report/problem.ts';
import { asRecord } from '../../text/loose-values.ts';
import type { FoundSite } from '../existing-site.ts';
import { pythonHandlerOf } from './settings.ts';
import { placeOf, type Config } from './values.ts';

const DONE_HERE =
  /^(blog|tags|rss|search|exclude|exclude-search|file-filter|redirects|i18n|section-index|awesome-(pages|nav)|literate-nav|offline|minify|social|glightbox|mermaid2|llmstxt|git-revision-date.*|mkdocstrings|autorefs|macros|markdownextradata|include-markdown|monorepo)$/;

/** Plugins that make pages, and what those are. */
const MAKES_PAGES = new Map([
  ['gen-files', 'the pages that its scripts write'],
  ['coverage', 'its report of coverage'],
  ['api-autonav', 'its API pages'],
  ['multirepo', 'the docs of other repositories'],
  ['mkdocs-jupyter', 'the pages made from notebooks'],
]);

export function lostContent(config: Config): Problem[] {
  return [...MAKES_PAGES]
    .filter(([name]) => config.plugins.has(name))
    .map(([name, what]) => ({
      code: 'unsupported',
      loss: 'pages',
      makes: '*',
      ...placeOf(config, name),
      message: `The plugin "${name}" is not run, so the site lacks ${what}. Add Markdown pages or "redirect_from" in their place.`,
    }));
}

export function notCarried(config: Config): FoundSite['notCarried'] {
  const { values, plugins } = config;
  const [theme, extra] = [asRecord(values.theme), asRecord(values.extra)];
  const settings: [key: string, value: unknown, what: string][] = [
    ['custom_dir', theme.custom_dir, "The theme's own templates"],
    ['extra_css', values.extra_css, 'What "extra_css" does to the theme, or loads from another host'],
    ['extra_javascript', values.extra_javascript, 'The scripts of "extra_javascript"'],
    ['hooks', values.hooks, 'The Python code of "hooks"'],
    ['inventories', pythonHandlerOf(config).inventories, 'Links to other projects through "inventories"'],
    ['analytics', asRecord(extra.analytics).provider, 'Analytics'],
  ];
  return [
    ...settings.filter(([, value]) => value).map(([key, , what]) => ({ ...placeOf(config, key), what })),
    ...[...plugins.keys()]
      .filter((name) => !DONE_HERE.test(name) && !MAKES_PAGES.has(name))
      .map((name) => ({ ...placeOf(config, name), what: `The plugin "${name}"` })),
  ];
}
