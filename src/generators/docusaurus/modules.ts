// Which of Docusaurus' modules a project's components can import, and which of them the project has replaced.
import type { PageContext } from '../../markdown/context.ts';
import type { Repository } from '../../repository/repository.ts';
import { joinPath } from '../../text/paths.ts';
import { DOCUSAURUS } from './name.ts';

/** What a page is told about them. */
export interface ModuleSettings {
  /** For each start of a specifier, the folders that it may mean. */
  aliases: Record<string, string[]>;
  /** The project's `MDXComponents`. */
  registry?: string;
}

/** For each start of a specifier, its folder in `provided/`. */
export const PROVIDED_FOLDERS = {
  '@docusaurus/': 'core/',
  '@generated/': 'generated/',
  '@theme/': 'theme/',
  '@theme-original/': 'theme/',
  '@theme-init/': 'theme/',
};

/** The modules in each of those folders. */
export const PROVIDED: Record<string, string> = {
  'core/':
    'BrowserOnly ErrorBoundary ExecutionEnvironment Head Interpolate Link Translate isInternalUrl plugin-content-docs/client router theme-common useBaseUrl useBrokenLinks useDocusaurusContext useGlobalData useIsBrowser useIsomorphicLayoutEffect',
  'generated/': 'docusaurus.config',
  'theme/':
    'Admonition CodeBlock CodeInline Details DocCard DocCardList Heading IdealImage Layout MDXComponents MDXContent Mermaid TabItem Tabs ThemedImage',
};

/** Our frame has these. */
const OF_FRAME = /^(Layout|Root|Navbar|Footer|AnnouncementBar|SearchBar|MDXContent)$/;
const ENDINGS = ['.js', '.jsx', '.ts', '.tsx'];

function isProvided(specifier: string): boolean {
  return Object.entries(PROVIDED_FOLDERS).some(
    ([start, folder]) =>
      specifier.startsWith(start) && PROVIDED[folder]?.split(' ').includes(specifier.slice(start.length)),
  );
}

/** `home` is the folder of the configuration. */
export function readModules(repo: Repository, home: string): ModuleSettings {
  const theme = joinPath(home, 'src/theme');
  const fileOf = (name: string): string | undefined =>
    ['', '/index']
      .flatMap((index) => ENDINGS.map((ending) => joinPath(theme, name + index + ending)))
      .find((file) => repo.isFile(file));
  // A copy of the theme's own component needs the rest of that theme, so ours does better.
  const isCopy = (name: string): boolean =>
    isProvided(`@theme/${name}`) &&
    new RegExp(`['"](@docusaurus/theme-common/internal|@theme/${name}/)`).test(repo.text(fileOf(name) ?? '') ?? '');
  const swizzled = [...repo.list(theme).keys()]
    .map((name) => name.replace(/\.[jt]sx?$/, ''))
    .filter((name) => /^\w+$/.test(name) && !OF_FRAME.test(name) && (name === 'MDXComponents' || !isCopy(name)));
  return {
    aliases: {
      '@site/': [home],
      ...Object.fromEntries(swizzled.map((name) => [`@theme/${name}`, [joinPath(theme, name)]])),
    },
    registry: fileOf('MDXComponents'),
  };
}

/** Only a page of a site whose configuration was read has them. */
export function modulesFor(context: PageContext): ModuleSettings | undefined {
  return context.settingsOf<{ modules?: ModuleSettings }>(DOCUSAURUS)?.modules;
}

export function provides(specifier: string, context: PageContext): boolean {
  return modulesFor(context) !== undefined && isProvided(specifier);
}

/** A name may be registered if the file mentions it, or spreads an object other than the theme's own. */
export function registeredIn(name: string, context: PageContext): string | undefined {
  const file = modulesFor(context)?.registry;
  if (!file) return undefined;
  const source = context.files.text(file).replace(/^\s*(\/\/|\/?\*).*/gm, '');
  const original = /\bimport\s+(\w+)\s+from\s+['"]@theme-(original|init)\/MDXComponents/.exec(source)?.[1];
  const spreadsMore = [...source.matchAll(/^\s*\.\.\.(\w+)|,\s*\.\.\.(\w+)/gm)].some(
    ([, first, later]) => (first ?? later) !== original,
  );
  return spreadsMore || source.split(/[^\w$]+/).includes(name) ? file : undefined;
}

/** Its router gives each page these props. */
export function pageModule(context: PageContext): string | undefined {
  return (
    modulesFor(context) &&
    `import config from '@generated/docusaurus.config';
import { useHistory, useLocation } from '@docusaurus/router';
export default () => <Page config={config} history={useHistory()} location={useLocation()} />;`
  );
}
