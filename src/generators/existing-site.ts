import type { Hints } from '../markdown/front-matter/hints.ts';
import type { Visibility } from '../markdown/front-matter/visibility.ts';
import type { Location, Problem } from '../report/problem.ts';
import type { Aliases } from '../styles/selectors.ts';
import type { Heading } from '../template/contract.ts';
import type { Framework } from '../template/islands/contract.ts';
import type { Blog } from './blog.ts';
import type { Toc } from './toc.ts';

/**
 * The site that a project has today. Files are paths in the repository. A URL is a path below the base, not
 * escaped and with no slash in front, as its generator links to it: `guide/setup/`, `guide/setup.html`, or
 * `guide/setup` where that is served from `guide/setup.html`.
 */
export interface ExistingSite {
  docs: string;
  /** The file that configures it. */
  configFile?: string;
  identity: SiteIdentity;
  /** Where it was served, as configured: a whole URL, or a path from the root of its host. */
  servedAt?: string;
  /** Whether its generator would publish a file of the docs. A path that ends in a slash asks about any file below it. */
  publishes(file: string): boolean;
  /** Whether a file that it does not publish still shows in its previews, as a draft. */
  previews?(file: string): boolean;
  /** What its configuration makes of a page that it publishes. The page's own front matter can only show it less. */
  visibilityOf?(file: string, frontMatter: Record<string, unknown>): Visibility | undefined;
  /** Whether a file stays withheld when a published page uses it. A generator that bundles such files publishes them. */
  withholdsUsedFiles?: boolean;
  /** Templates and scripts in the docs. We leave them out, but their author did not, so an old site may keep them. */
  machinery?: string[];
  /** What could not be read, and content that is lost. `exclude` of a problem's file silences it. */
  problems: Problem[];
  /** What changes only how the site looks or works, such as a theme or a script. It is listed, and is no problem. */
  notCarried?: (Location & { what: string })[];
  /** Folders whose files are all published, from the root of the site. */
  servedFolders: string[];
  /** Other files that it publishes from outside the docs, each with its path in the site. */
  servedFiles?: [file: string, path: string][];
  /** Whether it leaves out a file that lies outside the docs, so that no link may publish it. */
  withholdsElsewhere?(file: string): boolean;
  /** Whether a relative link may also start at the top of the docs. */
  linksFromTop: boolean;
  /** Whether its heading ids differ from github.com's, so that links to them were written otherwise. */
  hasOwnAnchors: boolean;
  /** The default first. Without them, languages are found by the names of folders. */
  locales?: SiteLocale[];
  /** Its own strings for Starlight's translation system, by key and then by language. */
  labels?: Record<string, Record<string, string>>;
  /** In the order of the picker. */
  versions?: SiteVersion[];
  /** It is published in versions, to `branch`. `names` are folders, beside `latest`, that serve today's docs. */
  aliases?: { names: string[]; branch: string };
  /** Whether a page belongs to no version, and so shows with the default one. */
  isUnversioned?(file: string): boolean;
  /**
   * Pages that lie outside the docs, stand for another path in them, or are React components. A path is
   * `[locale/][version/]page.md`.
   */
  places?: ReadonlyMap<string, string>;
  /** What a `slug` makes of the id of the page at `path`. Ids were released as URLs, so this must not change. */
  slugOf(path: string, hints: Hints): string | undefined;
  /** The URL that it gives a page, which becomes the canonical one. By default, the id with a slash after it. */
  urlOf?(page: Omit<SitePage, 'url'>): string | undefined;
  /** Whether `urlOf` or `links` applies its author's patterns. Each call then runs under the bound, which has a cost. */
  hasUrlPatterns?: boolean;
  /** The page that its root shows, where no page has that URL. */
  homeFile?: string;
  /** The sidebar and header links of one language and version. */
  navigation?(request: NavigationRequest): Toc | undefined;
  redirects?(pages: SitePage[], problems: Problem[]): SiteRedirect[];
  /** Its posts, and the lists and feeds made from them and from tags. `pages` has no unlisted one. */
  blog?(pages: SitePage[], problems: Problem[]): Blog | undefined;
  /** Makes the function that is asked first what a link means. It is for links by name, label or alias. */
  links?(pages: SitePage[]): (url: string, from: SitePage) => NamedTarget | Nowhere | undefined;
  /** A script for the home page, for a site whose URLs were fragments of that page. */
  homeScript?(pages: SitePage[], base: string): string;
  /** What its dialects need to read a page, as plain data. They get it from `context.settingsOf`. */
  settingsFor?(file: string): unknown;
  components?: ComponentSupport;
}

/** What the project's own components expect of their generator. */
export interface ComponentSupport {
  framework: Framework;
  /** For each start of a specifier, the folders of the repository that it may mean. They are tried before `provided`. */
  aliases: Record<string, string[]>;
  /**
   * Our versions of its modules. They are in `generators/<folder>/provided/`, and `modules` has, for each start of a
   * specifier, the path there that takes its place.
   */
  provided: { folder: string; modules: Record<string, string> };
  /** For each pattern of a file's path, why it cannot be imported: a clause, with `%s` for the file's name. */
  refused?: Record<string, string>;
  /** An imported SVG file is a component, and not a URL. */
  hasSvgComponents?: boolean;
  /** What those modules import as `docs-action:site`, as plain data. It may reach browsers. */
  site(address: { site?: string; base: string }): unknown;
  /** The same for `docs-action:pages`. It is given the listed pages. */
  pages?(pages: SitePage[], base: string): unknown;
}

/** What a generator leaves out is as on github.com. */
export type FoundSite = Pick<ExistingSite, 'docs'> & Partial<ExistingSite>;

export interface SiteIdentity {
  title?: string;
  description?: string;
  /** A BCP 47 tag, as far as its author wrote one. */
  language?: string;
  /** Files. One that does not exist is passed over. */
  logo?: { light: string; dark?: string };
  favicon?: string;
  /** The logo spells the name, so the old site showed no title beside it. */
  logoReplacesTitle?: boolean;
  /** The first that is not black, white or grey becomes the accent. */
  colours?: SiteColour[];
  stylesheets?: Stylesheets;
  /** `lines` follow the links, and hold such as the copyright. Links in it start at the root of the site. */
  footer?: { columns?: FooterColumn[]; lines?: Snippet[] };
  announcement?: { content: Snippet; isDismissible: boolean };
  /** Its id in Google Analytics. We only say how to turn that on. */
  googleTag?: string;
  /** Links to the project elsewhere. Each gets the icon of its host. */
  social?: { href: string; label?: string }[];
}

/** What styled the content of its pages, in the order of `library`, `theme` and `files`. */
export interface Stylesheets {
  /** The project's own. Sass reaches only components, and what is not in the repository is passed over. */
  files: string[];
  /** The file in `dist/` that has the CSS framework of its theme. */
  library?: string;
  /** CSS that stands in for its theme's, such as its variables made from Starlight's. */
  theme?: string;
  aliases?: Aliases;
}

/** CSS colours, and the file that sets them if that is not the configuration. */
export interface SiteColour {
  light?: string;
  dark?: string;
  file?: string;
}

/** As its author wrote it. It is sanitised later. */
export type Snippet = { html: string } | { markdown: string };

export interface FooterColumn {
  title?: string;
  items: ({ label: string; href: string } | Snippet)[];
}

export interface SiteLocale {
  /** The folder in the docs that its pages are in, or stand for. It may be empty. */
  folder: string;
  /** What its URLs start with, with no slashes around it. It may be empty. */
  prefix: string;
  lang: string;
  label?: string;
  dir?: 'ltr' | 'rtl';
  /** The site's title in this language. */
  title?: string;
}

export interface SiteVersion {
  label: string;
  /** The folder that its pages stand for, below their language's. It is empty for the docs folder itself. */
  folder: string;
  /** What its URLs start with, after its language's prefix, if that is not its folder. */
  route?: string;
  /** The one that readers are led to, and that search covers. */
  isDefault: boolean;
}

/** A page, as a generator is shown it. */
export interface SitePage {
  /** For a missing translation, the original's. */
  file: string;
  /** Below the folders of its language and version. */
  path: string;
  /** The `folder` of its language. */
  locale: string;
  /** The `folder` of its version. */
  version?: string;
  url: string;
  title: string;
  /** Whether the title is its author's, and not made from its file's name. */
  hasTitle: boolean;
  frontMatter: Record<string, unknown>;
  hints: Hints;
  headings: Heading[];
  anchors: string[];
  /** What its generator's dialects noted in `context.facts`. */
  facts: Record<string, unknown>;
}

export interface NavigationRequest {
  /** The `folder` of the language, and of the version. */
  locale: string;
  version: string;
  /** Those of that language and version, with stand-ins for missing translations. */
  pages: SitePage[];
  problems: Problem[];
}

export interface SiteRedirect extends Location {
  /** A URL. One with neither a slash nor `.html` at its end is served from a folder. */
  from: string;
  /** A page's file, a URL of the site, another redirect's `from`, or an outside URL. Each may have a `#fragment`. */
  to: string;
  /** We inferred it, so it is no problem if it cannot be made. */
  isImplied?: boolean;
}

/** Any file of the repository. */
export interface NamedTarget {
  file: string;
  fragment?: string;
}

/** A link that is to show as its text alone. */
export interface Nowhere {
  /** The problem's message, if it is one. */
  fault: string | undefined;
}
