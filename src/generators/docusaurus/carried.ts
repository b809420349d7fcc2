// What a site has that ours does not.
import type { Setting } from '../../interpreter/setting.ts';
import type { Problem } from '../../report/problem.ts';
import { filesBelow } from '../../repository/listing.ts';
import { joinPath } from '../../text/paths.ts';
import { datedText } from '../shared/snippets.ts';
import type { FoundSite } from '../existing-site.ts';
import type { Layout } from './layout.ts';
import { nameOf } from './plugins.ts';

const DONE_HERE =
  /content-(docs|blog|pages)|client-redirects|sitemap|search|lunr|mermaid|ideal-image|zoom|theme-classic|llms|debug/;

/** Plugins that write pages from a project's code or specs. */
const MAKES_PAGES = /openapi|redoc|typedoc|graphql|remote-content|changelog/;

export function lostContent({ config }: Layout): Problem[] {
  const plugins = ['plugins', 'presets']
    .flatMap((key) => config.get(key).items())
    .filter((plugin) => MAKES_PAGES.test(nameOf(plugin)));
  return plugins.map((plugin): Problem => ({
    code: 'unsupported',
    loss: 'pages',
    makes: '*',
    ...plugin.location,
    message: `The plugin "${nameOf(plugin)}" is not run, so any pages that it makes are missing. Generate them before this step, or use the "api" input.`,
  }));
}

/** The fields that are not known, or have such a field of their own. */
function computedIn(fields: Setting): Setting[] {
  const partsOf = (setting: Setting): Setting[] => setting.keys().map((key) => setting.get(key));
  return partsOf(fields).filter((field) => [field, ...partsOf(field)].some(({ kind }) => kind === 'unknown'));
}

export function notCarried({ repo, config }: Layout, home: string): FoundSite['notCarried'] {
  const plugins = ['plugins', 'themes'].flatMap((key) => config.get(key).items());
  const settings: [path: (string | number)[], what: string][] = [
    [['presets', 0, 1, 'theme', 'customCss'], 'what the custom CSS does to the theme, or loads from another host'],
    [['scripts'], 'the scripts of "scripts"'],
    [['presets', 0, 1, 'docs', 'remarkPlugins'], 'the remark plugins'],
  ];
  const [swizzled] = filesBelow(repo, joinPath(home, 'src/theme'));
  return [
    ...plugins
      .filter((plugin) => !DONE_HERE.test(nameOf(plugin)) && !MAKES_PAGES.test(nameOf(plugin)))
      .map((plugin) => ({
        ...plugin.location,
        what: nameOf(plugin)
          ? `the plugin "${nameOf(plugin)}"`
          : 'a plugin that runs code, and any pages that it makes',
      })),
    ...settings
      .filter(([path]) => !['absent', 'unknown'].includes(config.get(...path).kind))
      .map(([path, what]) => ({ ...config.get(...path).location, what })),
    ...[
      ['footer', 'copyright'],
      ['footer', 'links'],
      ['announcementBar', 'content'],
    ]
      .map((path) => ({ setting: config.get('themeConfig', ...path), name: path.join('.') }))
      .filter(
        ({ setting }) =>
          setting.kind === 'unknown' && !datedText(repo, setting) && config.get('themeConfig').kind === 'dictionary',
      )
      .map(({ setting, name }) => ({ ...setting.location, what: `"${name}", which code computes` })),
    ...computedIn(config.get('customFields')).map(({ location }) => ({
      ...location,
      what: 'a part of "customFields" that code computes, which components lack',
    })),
    ...(swizzled
      ? [{ file: swizzled, line: 1, what: "what src/theme changes in the frame and in Markdown's elements" }]
      : []),
  ];
}
